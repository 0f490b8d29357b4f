using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that make something of each sentence's dependency tree.</summary>
/// <typeparam name="T">What they make.</typeparam>
public abstract class ParsingCmdlet<T> : SentenceCmdlet<T>
{
    private protected ParsingCmdlet() { }

    [Parameter]
    [Alias("P", "Pa")]
    [ParserArgument]
    [ArgumentCompleter(typeof(ParserCompleter))]
    public Parser? Parser { get; set; }

    private protected sealed override Tagger UsualTagger => Parser?.Tagger ?? Tagger.Default;
}
