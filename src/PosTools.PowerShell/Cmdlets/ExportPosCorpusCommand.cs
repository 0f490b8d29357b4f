using PosTools.Corpora.Formats;
using PosTools.Infrastructure.Storage;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Export, "PosCorpus", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportPosCorpusCommand : ExportCmdlet
{
    private AtomicFile? file;
    private CorpusWriter? writer;

    [Parameter]
    public CorpusFormat Format { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private SentenceInput Input => field ??= new SentenceInput(sentence => writer?.Write(sentence));

    private protected override void Begin()
    {
        base.Begin();
        if (Target is not null)
        {
            CorpusFormat format = IsBound(nameof(Format)) ? Format : CorpusWriter.FormatOf(Target);
            file = new AtomicFile(Target);
            writer = new CorpusWriter(file.Stream, format);
        }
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

        writer?.Flush();
        file?.Commit();
    }

    private protected override void Release() => file?.Dispose();
}
