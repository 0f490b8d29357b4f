namespace PosTools.Reading.Times;

/// <summary>
/// Holds back piped rows whose dates are like 03/01/2025 until a later row shows the order, so that they get the
/// times that their file would give. Other rows pass at once.
/// </summary>
internal sealed class WaitingRows(Timestamper times, Action<Passage> receive)
{
    private const int MostRows = 100_000;

    private readonly Queue<Passage> waiting = new();

    public void Add(Passage passage)
    {
        waiting.Enqueue(passage);
        bool goesOnWaiting = passage.Time is null ? waiting.Count > 1 : times.WouldGuess(passage);
        if (!goesOnWaiting || waiting.Count >= MostRows)
        {
            Release();
        }
    }

    public void Release()
    {
        while (waiting.Count > 0)
        {
            receive(times.Stamp(waiting.Dequeue()));
        }
    }
}
