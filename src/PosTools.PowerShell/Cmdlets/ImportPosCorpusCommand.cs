using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Import, "PosCorpus", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Sentence))]
public sealed class ImportPosCorpusCommand : ImportCmdlet
{
    [Parameter]
    public CorpusFormat Format { get; set; }

    [Parameter]
    [ValidateSet("Penn", "Universal", "Universal12")]
    public string? TagSet { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int TagLength { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? WordColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TagColumn { get; set; }

    [Parameter]
    public SwitchParameter SkipInvalid { get; set; }

    private protected override void Import(string path)
    {
        var options = new CorpusOptions
        {
            Format = IsBound(nameof(Format)) ? Format : null,
            TagSet = Arguments.ToTagSet(TagSet),
            TagLength = IsBound(nameof(TagLength)) ? TagLength : null,
            Encoding = Encoding,
            WordColumn = WordColumn,
            TagColumn = TagColumn,
            SkipInvalid = SkipInvalid,
            Warning = WriteWarning,
            Verbose = WriteVerbose,
        };
        WriteAll(Corpus.Read(path, options));
    }
}
