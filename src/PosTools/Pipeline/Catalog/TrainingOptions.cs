using PosTools.Infrastructure.Checks;
using PosTools.Learning.Rules;
using PosTools.Learning.Training;

namespace PosTools;

/// <summary>How to train. An algorithm reads only the options that concern it.</summary>
public sealed class TrainingOptions : ITrainingOptions
{
    /// <summary>The same corpus, options and seed give the same model.</summary>
    public int Seed { get; set; } = 1;

    /// <summary>
    /// The number of passes over the corpus, or for Brill the most rules to learn. Each algorithm has its own default.
    /// </summary>
    public int? Iterations { get; set; }

    /// <summary>
    /// Whether to show some sentences in lower or upper case, so that the model copes with such text.
    /// </summary>
    public bool VaryCase { get; set; }

    /// <summary>
    /// Whether a tagger also learns to split text, and learns features, lemmas and a parser, as far as the corpus has
    /// them. <see cref="Warning"/> hears of those that are left out.
    /// </summary>
    public bool AllLayers { get; set; }

    /// <summary>The name that reports show; by default the algorithm's.</summary>
    public string? Name { get; set; }

    /// <summary>For Hmm: its order, decoder and smoothing.</summary>
    public HmmOptions Hmm { get; set; } = new();

    /// <summary>For the Transition parser: its moves; by default arc-hybrid. Other algorithms refuse it.</summary>
    public TransitionSystem? Transitions { get; set; }

    /// <summary>For the Graph parser: its decoder; by default the spanning tree. Other algorithms refuse it.</summary>
    public GraphDecoder? GraphDecoder { get; set; }

    /// <summary>For Pattern, Constraint and Brill: your own rule file. Pattern then needs no corpus.</summary>
    public string? RulePath { get; set; }

    /// <summary>The rule file's encoding, if it is not Unicode or Windows-1252.</summary>
    public Encoding? Encoding { get; set; }

    /// <summary>
    /// For neural models: the sentences that pick the best epoch and stop training early. By default a twentieth of the
    /// corpus is held out.
    /// </summary>
    public IEnumerable<Sentence>? Dev { get; set; }

    /// <summary>
    /// For neural models: a file that saves the run as it goes and when it is stopped. If it exists, the run carries on
    /// from it.
    /// </summary>
    public string? CheckpointPath { get; set; }

    /// <summary>Receives warnings, such as that a rule file's encoding is in doubt.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Receives the fraction done, on the training thread.</summary>
    public Action<double>? Progress { get; set; }

    /// <summary>Stops the training.</summary>
    public CancellationToken Cancellation { get; set; }

    internal Action<string>? DevReport { get; set; }

    internal string? TrainingData { get; set; }

    internal string? License { get; set; }

    Action<string>? ITrainingOptions.DevReport => DevReport;

    string? ITrainingOptions.TrainingData => TrainingData;

    string? ITrainingOptions.License => License;

    /// <summary>The same options for one part of a longer training, between two fractions of its progress.</summary>
    internal TrainingOptions ForPart(double from, double to)
    {
        var part = (TrainingOptions)MemberwiseClone();
        part.Progress = done => Progress?.Invoke(from + (done * (to - from)));
        return part;
    }

    /// <summary>The user's rule file; null when there is none.</summary>
    internal RuleText? ReadRules() => RulePath is null ? null : RuleText.Load(RulePath, Encoding, Warning);

    /// <summary>Refuses a number of iterations that would give an untrained model, or never end.</summary>
    internal void CheckIterations()
    {
        if (Iterations is < 1 or > Limits.Iterations)
        {
            throw new PosToolsException(
                Invariant($"Iterations is {Iterations}; it must be from 1 to {Limits.Iterations:N0}.")
            );
        }
    }
}
