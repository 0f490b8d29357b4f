using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that take a whole corpus, from files or from the pipeline.</summary>
public abstract class CorpusCmdlet : PosCmdlet
{
    private protected CorpusCmdlet() { }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected List<Sentence> Sentences { get; } = [];

    private protected abstract string[]? Paths { get; }

    private SentenceInput Input => field ??= new SentenceInput(Sentences.Add);

    private protected abstract void UseCorpus();

    private protected IReadOnlyList<Sentence> Read(string path) =>
        Corpus.Read(
            path,
            new CorpusOptions
            {
                Encoding = Encoding,
                Warning = WriteWarning,
                Verbose = WriteVerbose,
            }
        );

    private protected sealed override void Process()
    {
        // A result from part of a corpus would mislead, so a file that cannot be read stops the command.
        if (InputObject is not null && PipedObjects.ToFile(InputObject) is { } piped)
        {
            Sentences.AddRange(Read(piped));
            return;
        }

        Input.Add(InputObject);
        Sentences.AddRange(NamedFiles().SelectMany(Read));
    }

    private protected sealed override void End()
    {
        Input.Flush();
        UseCorpus();
    }

    private IEnumerable<string> NamedFiles()
    {
        if (LiteralPath is not null)
        {
            return LiteralPath.Select(path => FilePaths.Resolve(SessionState, path));
        }

        return Paths?.SelectMany(path => FilePaths.Expand(SessionState, path)) ?? [];
    }
}
