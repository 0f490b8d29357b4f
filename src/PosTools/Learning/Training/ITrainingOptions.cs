namespace PosTools.Learning.Training;

/// <summary>
/// The options that mean the same to every trainer. The public <c>TrainingOptions</c> describes each.
/// </summary>
internal interface ITrainingOptions
{
    int Seed { get; }

    int? Iterations { get; }

    bool VaryCase { get; }

    IEnumerable<Sentence>? Dev { get; }

    string? CheckpointPath { get; }

    Action<double>? Progress { get; }

    CancellationToken Cancellation { get; }

    /// <summary>Receives a line of scores on <see cref="Dev"/> after each epoch.</summary>
    Action<string>? DevReport { get; }

    /// <summary>What the model says that it learned from; by default the size of the corpus.</summary>
    string? TrainingData { get; }

    string? License { get; }
}
