using PosTools.Parts.Formats;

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
        writer = Target is null ? null : new CorpusWriter(Target, IsBound(nameof(Format)) ? Format : null);
    }

    private protected override void Process() => Input.Add(InputObject);

    private protected override void End()
    {
        Input.Flush();

        // Empty input mostly means that a command before this one failed, which must not cost the old file.
        if (writer?.IsEmpty == true && File.Exists(Target))
        {
            WriteWarning($"Nothing was piped in, so '{Target}' is left as it was.");
            return;
        }

        writer?.Commit();
    }

    private protected override void Release() => writer?.Dispose();
}
