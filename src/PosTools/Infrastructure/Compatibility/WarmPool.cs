namespace PosTools.Infrastructure.Compatibility;

/// <summary>
/// Lends out working memory. A thread gets back what it used last, which is still in its core's cache. There are never
/// more items than threads that borrowed at one time.
/// </summary>
internal sealed class WarmPool<T>(Func<T> create)
{
    private readonly List<(int Thread, T Item)> idle = [];

    public T Rent()
    {
        lock (idle)
        {
            int chosen = idle.Count - 1;
            while (chosen > 0 && idle[chosen].Thread != Environment.CurrentManagedThreadId)
            {
                chosen--;
            }

            if (chosen >= 0)
            {
                T item = idle[chosen].Item;
                idle.RemoveAt(chosen);
                return item;
            }
        }

        return create();
    }

    public void Return(T item)
    {
        lock (idle)
        {
            idle.Add((Environment.CurrentManagedThreadId, item));
        }
    }
}
