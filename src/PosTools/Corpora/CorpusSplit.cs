namespace PosTools;

/// <summary>A corpus in two parts.</summary>
public sealed class CorpusSplit
{
    internal CorpusSplit(IReadOnlyList<Sentence> train, IReadOnlyList<Sentence> test)
    {
        Train = train;
        Test = test;
    }

    /// <summary>The sentences to train on.</summary>
    public IReadOnlyList<Sentence> Train { get; }

    /// <summary>The sentences to score on.</summary>
    public IReadOnlyList<Sentence> Test { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Train.Count} sentences to train on, {Test.Count} to test on");
}
