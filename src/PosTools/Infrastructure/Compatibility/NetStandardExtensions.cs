#if NETSTANDARD2_0
namespace PosTools.Infrastructure.Compatibility;

/// <summary>Members of later .NET versions that the shared code relies on.</summary>
internal static class NetStandardExtensions
{
    public static TValue? GetValueOrDefault<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key) =>
        dictionary.TryGetValue(key, out TValue? value) ? value : default;

    public static TValue GetValueOrDefault<TKey, TValue>(
        this Dictionary<TKey, TValue> dictionary,
        TKey key,
        TValue fallback
    ) => dictionary.TryGetValue(key, out TValue? value) ? value : fallback;

    public static bool TryAdd<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key, TValue value)
    {
        if (dictionary.ContainsKey(key))
        {
            return false;
        }

        dictionary.Add(key, value);
        return true;
    }

    public static T FirstOrDefault<T>(this IEnumerable<T> items, Func<T, bool> test, T fallback) =>
        items.Where(test).DefaultIfEmpty(fallback).First();

    public static void Deconstruct<TKey, TValue>(this KeyValuePair<TKey, TValue> pair, out TKey key, out TValue value)
    {
        key = pair.Key;
        value = pair.Value;
    }
}
#endif
