namespace PosTools.Infrastructure.Storage;

/// <summary>
/// A model that loads when first needed. Unlike <see cref="Lazy{T}"/>, it tries again after a failure.
/// </summary>
internal sealed class OnFirstUse<T>(Func<T> load)
    where T : class
{
    private readonly object gate = new();
    private volatile T? loaded;

    public T Value => loaded ?? Load();

    private T Load()
    {
        lock (gate)
        {
            loaded ??= load();
            return loaded;
        }
    }
}
