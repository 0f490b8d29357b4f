namespace PosTools.Pipeline.Tagging;

/// <summary>Works on batches on other threads, and gives them back in the order that they came.</summary>
internal sealed class BatchWorkers(int threads, Action<SentenceBatch> work)
{
    /// <summary>A few batches wait ahead of the workers, which keeps them busy and memory bounded.</summary>
    private const int BatchesForEachThread = 2;

    private readonly Queue<Task<SentenceBatch>> running = new();
    private readonly TaskFactory factory = new(
        new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler
    );

    public bool IsBusy => running.Count > 0;

    /// <summary>Whether the oldest batch is done, or so many wait that the caller should wait for it.</summary>
    public bool IsOldestDue => IsBusy && (running.Count > BatchesForEachThread * threads || running.Peek().IsCompleted);

    public void Start(SentenceBatch batch) => running.Enqueue(factory.StartNew(() => Finish(batch)));

    /// <summary>Waits for the oldest batch, and throws what its worker threw.</summary>
    public SentenceBatch TakeOldest() => running.Dequeue().GetAwaiter().GetResult();

    private SentenceBatch Finish(SentenceBatch batch)
    {
        work(batch);
        return batch;
    }
}
