using PosTools.Pipeline.Tagging;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that make something of each tagged sentence.</summary>
/// <typeparam name="T">What they make.</typeparam>
public abstract class SentenceCmdlet<T> : TaggingCmdlet
{
    private protected SentenceCmdlet() { }

    private protected override bool IsAboutWords => true;

    /// <summary>May run on several threads at once.</summary>
    private protected abstract IReadOnlyList<T> ResultsOf(Sentence sentence);

    private protected virtual void Write(Sentence sentence, IReadOnlyList<T> results) => WriteAll(results);

    private protected sealed override DocumentTagger CreateDocumentTagger() =>
        DocumentTagger.OfResults(
            Annotator,
            sentence => (Sentence: sentence, Results: ResultsOf(sentence)),
            made => Write(made.Sentence, made.Results)
        );

    private protected sealed override void Use(Sentence sentence) => Write(sentence, ResultsOf(sentence));
}
