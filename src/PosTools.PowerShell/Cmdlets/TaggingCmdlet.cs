using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;
using PosTools.Reading.Files;

namespace PosTools.PowerShell;

/// <summary>The parameters and the file reading of the cmdlets that tag text.</summary>
public abstract class TaggingCmdlet : PosCmdlet
{
    private const long BytesWorthProgress = 1 << 20;

    private protected TaggingCmdlet() { }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    [Alias("I")]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    [Parameter]
    [ValidateSet("Penn", "Universal", "Universal12")]
    public string? TagSet { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Lexicon { get; set; }

    [Parameter]
    public LineBreakMode LineBreak { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; } = 1;

    private protected virtual Parser? ChosenParser => null;

    private protected virtual bool Parses => false;

    private protected Annotator Annotator => field ??= CreateAnnotator();

    private protected void TagFile(string path, DocumentTagger document)
    {
        using TextFile file = TextFile.Open(path, Encoding, WriteWarning);
        try
        {
            while (document.WriteNextBlock(file))
            {
                if (file.BytesRead > BytesWorthProgress)
                {
                    ShowProgress("Tagging", path, file.FractionRead);
                }
            }
        }
        catch (IOException)
        {
            // What was read before the fault is still given, and the next file starts afresh.
            document.End();
            throw;
        }

        HideProgress();
    }

    private Annotator CreateAnnotator()
    {
        var options = new TaggingOptions
        {
            TagSet = Arguments.ToTagSet(TagSet),
            Lexicon = Lexicon is null ? null : ToLexicon(Lexicon),
            Parser = ChosenParser,
            Parses = Parses,
            LineBreak = LineBreak,
            ThrottleLimit = ThrottleLimit,
            IsThrottled = IsBound(nameof(ThrottleLimit)),
            Warning = WriteWarning,
            Cancellation = Cancellation,
        };
        return new Annotator(Tagger ?? Tagger.Default, options);
    }

    private Lexicon ToLexicon(object given)
    {
        if (Arguments.Unwrap(given) is Lexicon lexicon)
        {
            return lexicon;
        }

        if (Arguments.ToPairs(given, "Word", "Tag") is { } pairs)
        {
            return new Lexicon(pairs);
        }

        string path = FilePaths.Resolve(SessionState, given);
        return PosTools.Lexicon.Load(path, TextFile.EncodingBeside(path, Encoding), WriteWarning);
    }
}
