using PosTools.Pipeline.Catalog;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.New, "PosParser", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Parser))]
public sealed class NewPosParserCommand : TrainingCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public ParserAlgorithm Algorithm { get; set; }

    [Parameter]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    [Alias("T")]
    public Tagger? Tagger { get; set; }

    [Parameter]
    public TransitionSystem Transitions { get; set; }

    [Parameter]
    public GraphDecoder Decoder { get; set; }

    private protected override void Begin()
    {
        ParserDescription description = ParserCatalog.Of(Algorithm);
        OptionCheck.ForAlgorithm(description.Name, description.Options, IsBound);
    }

    private protected override void UseCorpus()
    {
        TrainingOptions options = CreateOptions($"{Algorithm}");
        options.Transitions = IsBound(nameof(Transitions)) ? Transitions : null;
        options.GraphDecoder = IsBound(nameof(Decoder)) ? Decoder : null;
        Parser parser = Parser.Train(Algorithm, Sentences, options, Tagger);
        HideProgress();
        WriteObject(parser);
    }
}
