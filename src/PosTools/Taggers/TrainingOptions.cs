namespace PosTools;

/// <summary>How to train. An algorithm reads only the options that concern it.</summary>
public sealed class TrainingOptions
{
    /// <summary>The same corpus, options and seed give the same model.</summary>
    public int Seed { get; set; } = 1;

    /// <summary>The number of passes over the corpus; each algorithm has its own default.</summary>
    public int? Iterations { get; set; }

    /// <summary>Whether to show some sentences in lower or upper case, so that the model copes with such text.</summary>
    public bool VaryCase { get; set; }

    /// <summary>Receives the fraction done, on the training thread.</summary>
    public Action<double>? Progress { get; set; }

    /// <summary>Stops the training.</summary>
    public CancellationToken Cancellation { get; set; }

    internal string? TrainingData { get; set; }

    internal string? License { get; set; }
}
