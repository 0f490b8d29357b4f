using PosTools.Pipeline.Catalog;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.New, "PosTagger", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Tagger))]
public sealed class NewPosTaggerCommand : TrainingCmdlet
{
    private const string Tables = "Tables";

    [Parameter(Mandatory = true, Position = 0)]
    public TaggerAlgorithm Algorithm { get; set; }

    [Parameter]
    [ValidateSet("Penn", "Universal", "Universal12")]
    public string? TagSet { get; set; }

    [Parameter]
    public SwitchParameter VaryCase { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RulePath { get; set; }

    [Parameter]
    [ValidateRange(2, 3)]
    public int Order { get; set; } = 3;

    [Parameter]
    public HmmDecoder Decoder { get; set; }

    [Parameter]
    public double Smoothing { get; set; }

    [Parameter]
    public UnknownWords UnknownWords { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    [Parameter(ParameterSetName = Tables)]
    public IDictionary? Start { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = Tables)]
    public IDictionary? Transition { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = Tables)]
    public IDictionary? Emission { get; set; }

    [Parameter(ParameterSetName = Tables)]
    public SwitchParameter Cost { get; set; }

    private protected override void Begin()
    {
        TaggerDescription description = TaggerCatalog.Of(Algorithm);
        OptionCheck.ForAlgorithm(description.Name, description.Options, IsBound);
        if (Emission is not null)
        {
            OptionCheck.ForWrittenTables(Order, IsBound);
        }
    }

    private protected override void UseCorpus()
    {
        if (Emission is not null && Transition is not null)
        {
            WriteObject(
                TableArguments
                    .ToHmmTables(Start, Transition, Emission, Cost)
                    .ToTagger(Decoder, Name ?? nameof(TaggerAlgorithm.Hmm))
            );
            return;
        }

        TrainingOptions options = CreateOptions($"{Algorithm}");
        (options.VaryCase, options.RulePath) = (
            VaryCase,
            RulePath is null ? null : FilePaths.Resolve(SessionState, RulePath)
        );
        options.Hmm = new HmmOptions
        {
            Order = Order,
            Decoder = Decoder,
            Smoothing = IsBound(nameof(Smoothing)) ? Smoothing : null,
            UnknownWords = UnknownWords,
            IgnoreCase = IgnoreCase,
        };
        Tagger tagger = Tagger.Train(
            Algorithm,
            Arguments.ToTagSet(TagSet) is { } set ? Corpus.InTagSet(Sentences, set, WriteWarning) : Sentences,
            options
        );
        HideProgress();
        WriteObject(tagger);
    }
}
