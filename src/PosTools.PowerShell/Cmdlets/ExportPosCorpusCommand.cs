namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Export, "PosCorpus", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportPosCorpusCommand : ExportCmdlet
{
    private CorpusWriter? writer;

    [Parameter]
    public CorpusFormat Format { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private SentenceInput Input => field ??= new SentenceInput((sentence, _) => writer?.Write(sentence));

    private protected override void Begin()
    {
        base.Begin();
        writer = Target is null ? null : new CorpusWriter(Target, Format);
    }

    private protected override void Process() => Input.Add(InputObject);

    private protected override void End()
    {
        Input.Flush();
        writer?.Commit();
    }

    private protected override void Release() => writer?.Dispose();
}
