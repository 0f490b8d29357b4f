using PosTools.Corpora;
using PosTools.Pipeline.Catalog;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.New, "PosTagger", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Tagger))]
public sealed class NewPosTaggerCommand : TrainingCmdlet
{
    private const string Tables = "Tables";

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(InputObject))]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(LiteralPath))]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = Tables)]
    [Alias("A", "Al")]
    public TaggerAlgorithm Algorithm { get; set; }

    [Parameter]
    [ValidateSet("Penn", "Universal", "Universal12")]
    [Alias("Ta", "Tag")]
    public string? TagSet { get; set; }

    [Parameter]
    public SwitchParameter VaryCase { get; set; }

    [Parameter(ParameterSetName = nameof(InputObject))]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    public SwitchParameter AllLayers { get; set; }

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

    [Parameter(Mandatory = true, ParameterSetName = nameof(ScriptBlock))]
    public ScriptBlock? ScriptBlock { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Tags { get; set; }

    private protected override void Begin()
    {
        if (ScriptBlock is not null)
        {
            OptionCheck.ForFunction(IsBound);
            return;
        }

        if (Tags is not null)
        {
            TagSet = TagsAsTagSet(Tags);
        }

        TaggerDescription description = TaggerCatalog.Of(Algorithm);
        OptionCheck.ForAlgorithm(description.Name, description.Options, IsBound);
        if (Emission is not null)
        {
            OptionCheck.ForWrittenTables(Order, IsBound);
        }
    }

    private protected override void UseCorpus()
    {
        if (ScriptBlock is not null)
        {
            WriteObject(FromScript(ScriptBlock));
        }
        else if (Emission is not null && Transition is not null)
        {
            HmmTables tables = TableArguments.ToHmmTables(Start, Transition, Emission, Cost);
            WriteObject(tables.ToTagger(Decoder, Name ?? nameof(TaggerAlgorithm.Hmm)));
        }
        else
        {
            WriteObject(Train());
        }
    }

    /// <summary>The first release took -TagS for -TagSet, and an alias cannot share the name of -Tags.</summary>
    private string TagsAsTagSet(string[] tags)
    {
        string[] sets = ["Penn", "Universal", "Universal12"];
        if (TagSet is null && tags.Length == 1 && sets.Contains(tags[0], StringComparer.OrdinalIgnoreCase))
        {
            return tags[0];
        }

        throw new PosToolsException(
            $"-Tags lists the tags of a -ScriptBlock. To train, give -TagSet one of {string.Join(", ", sets)}."
        );
    }

    private Tagger FromScript(ScriptBlock script)
    {
        string name = Name ?? ScriptFunction.UsualName;
        if (Tags is not null)
        {
            return Tagger.FromFunction(ScriptFunction.Of(script), Tags, name);
        }

        TagSet set = Arguments.ToTagSet(TagSet) ?? PosTools.TagSet.Penn;
        return Tagger.FromFunction(ScriptFunction.Of(script), set, name);
    }

    private Tagger Train()
    {
        TrainingOptions options = CreateOptions(Algorithm.ToString());
        options.VaryCase = VaryCase;
        options.AllLayers = AllLayers;
        options.RulePath = RulePath is null ? null : FilePaths.Resolve(SessionState, RulePath);
        options.Hmm = new HmmOptions
        {
            Order = Order,
            Decoder = Decoder,
            Smoothing = IsBound(nameof(Smoothing)) ? Smoothing : null,
            UnknownWords = UnknownWords,
            IgnoreCase = IgnoreCase,
        };
        List<Sentence> corpus = Arguments.ToTagSet(TagSet) is { } set
            ? CorpusReader.InTagSet(Sentences, set, WriteWarning)
            : Sentences;
        Tagger tagger = Tagger.Train(Algorithm, corpus, options);
        HideProgress();
        return tagger;
    }
}
