using System.Collections.Concurrent;

namespace PosTools.Reading.Feeds;

/// <summary>A file that another thread reads, a bounded stretch ahead of whoever takes its passages.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "The queue holds no handle.")]
internal sealed class FileAhead
{
    private const int BatchPassages = 256;
    private const int BatchCharacters = 65_536;
    private const int MostBatches = 8;

    /// <summary>Each item is a passage, or the call that gives a warning or a verbose message.</summary>
    private readonly BlockingCollection<List<object>> batches = new(MostBatches);
    private readonly PassageOptions options;
    private readonly Task reading;
    private List<object> batch = [];

    /// <summary>Starts reading. Unless it is drained, only the options' token stops it.</summary>
    public FileAhead(string path, PassageOptions options)
    {
        Path = path;
        this.options = options;
        reading = Task.Factory.StartNew(
            Read,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    public string Path { get; }

    /// <summary>Hands over the passages and warnings in order, and then throws what the reader threw.</summary>
    public void Drain(Action<Passage> receive)
    {
        try
        {
            foreach (
                object item in batches.GetConsumingEnumerable(options.Cancellation).SelectMany(static items => items)
            )
            {
                if (item is Passage passage)
                {
                    receive(passage);
                }
                else
                {
                    ((Action)item)();
                }
            }
        }
        finally
        {
            // If the taker gave up, this makes the reader give up too.
            batches.CompleteAdding();
        }

        reading.GetAwaiter().GetResult();
    }

    private void Read()
    {
        try
        {
            int characters = 0;
            PassageOptions deferring = options.WithWarning(warning =>
                batch.Add(() => options.Warning?.Invoke(warning))
            );
            deferring.Verbose = options.Verbose is { } verbose ? message => batch.Add(() => verbose(message)) : null;
            foreach (Passage passage in PassageReader.ReadFile(Path, deferring))
            {
                batch.Add(passage);
                characters += passage.Text.Length;
                if (batch.Count >= BatchPassages || characters >= BatchCharacters)
                {
                    Send();
                    characters = 0;
                }
            }
        }
        finally
        {
            try
            {
                // What was read before a fault is still given.
                Send();
            }
            finally
            {
                batches.CompleteAdding();
            }
        }
    }

    private void Send()
    {
        batches.Add(batch, options.Cancellation);
        batch = [];
    }
}
