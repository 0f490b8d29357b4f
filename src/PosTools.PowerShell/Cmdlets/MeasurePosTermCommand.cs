using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "PosTerm", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(TermCount))]
public sealed class MeasurePosTermCommand : AnswerCmdlet
{
    private readonly TermCounter counter = new();
    private TermCounter? reference;
    private DocumentTagger? ownTagger;

    [Parameter]
    [AllowNull]
    [AllowEmptyCollection]
    public PSObject?[]? Reference { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = int.MaxValue;

    [Parameter]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    private DocumentTagger Document => ownTagger ??= counter.CreateTagger(CreateAnnotator(Tagger));

    private protected override void Begin()
    {
        if (IsBound(nameof(Reference)))
        {
            reference = CountReference();
        }
    }

    private protected override void Receive(Passage passage) => Document.WritePassage(passage);

    private protected override void Receive(Sentence sentence)
    {
        ownTagger?.Flush();
        counter.Add(sentence);
    }

    private protected override bool TryAddResult(PSObject input) => TryAddResult(input, counter);

    private protected override void End()
    {
        base.End();
        ownTagger?.Flush();
        IReadOnlyList<TermCount> terms = reference is null ? counter.GetTerms() : counter.GetTerms(reference);
        WriteAll(terms.Take(Top).Select(TableViews.Choose));
    }

    private static bool TryAddResult(PSObject input, TermCounter total)
    {
        TermCount? term = RemoteAnswers.ToTermCount(input);
        if (term is not null)
        {
            total.Add(term);
        }

        return term is not null;
    }

    /// <summary>A fault here stops the command, since half a reference would make old terms look new.</summary>
    private TermCounter CountReference()
    {
        if (Reference is [{ BaseObject: string only }] && FilePaths.NamesFile(SessionState, only))
        {
            WriteWarning($"The reference is the name '{only}' itself. To use that file, pass (Get-Item '{only}').");
        }

        var counted = new TermCounter();
        DocumentTagger document = counted.CreateTagger(CreateAnnotator(Tagger));
        var input = new AnswerInput(CreateInput(document.WritePassage, threads: 1), counted.Add, result =>
            TryAddResult(result, counted)
        );
        PipedObjects.ItemsOf(Reference ?? []).ForEach(input.Add);
        input.Finish();
        document.Flush();
        return counted;
    }
}
