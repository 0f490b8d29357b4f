namespace PosTools.Infrastructure.Compatibility;

internal static class CollectionHelpers
{
    public static TValue GetOrAdd<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key)
        where TKey : notnull
        where TValue : new()
    {
        if (!dictionary.TryGetValue(key, out TValue? value))
        {
            value = new TValue();
            dictionary[key] = value;
        }

        return value;
    }

    public static void Increment<TKey>(this Dictionary<TKey, int> counts, TKey key, int amount = 1)
        where TKey : notnull => counts[key] = counts.GetValueOrDefault(key) + amount;

    public static T[] Filled<T>(int length, T value)
    {
        var array = new T[length];
        for (int i = 0; i < length; i++)
        {
            array[i] = value;
        }

        return array;
    }
}
