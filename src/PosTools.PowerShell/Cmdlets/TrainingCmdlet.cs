using PosTools.Infrastructure.Checks;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>The parameters that all trainers take.</summary>
public abstract class TrainingCmdlet : CorpusCmdlet
{
    private protected TrainingCmdlet() { }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter]
    public int Seed { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, Limits.Iterations)]
    public int Iterations { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [Alias("D", "De")]
    public PSObject[]? Dev { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Checkpoint { get; set; }

    private protected sealed override string[]? Paths => Path;

    private protected TrainingOptions CreateOptions(string algorithm) =>
        new()
        {
            Name = Name,
            Seed = Seed,
            Encoding = Encoding,
            Iterations = IsBound(nameof(Iterations)) ? Iterations : null,
            Dev = Dev is null ? null : ReadDev(Dev),
            CheckpointPath = Checkpoint is null ? null : FilePaths.Resolve(SessionState, Checkpoint),
            Progress = fraction => ShowProgress("Training", algorithm, fraction),
            Warning = WriteWarning,
            Cancellation = Cancellation,
        };

    /// <summary>Takes sentences, tokens and the paths of corpora.</summary>
    private List<Sentence> ReadDev(PSObject[] items)
    {
        var sentences = new List<Sentence>();
        var input = new SentenceInput(sentences.Add);
        foreach (PSObject item in items)
        {
            if (!input.TryAdd(item))
            {
                sentences.AddRange(Read(FilePaths.Resolve(SessionState, item)));
            }
        }

        input.Flush();
        return sentences;
    }
}
