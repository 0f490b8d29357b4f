namespace PosTools.Rendering;

/// <summary>Writes the data that a view's script reads. A parameter named <c>json</c> is written already.</summary>
internal static class Json
{
    public const string Null = "null";

    public static string Flag(bool value) => value ? "true" : "false";

    /// <summary>Every digit, so that a script's sums are the library's. An infinity is null.</summary>
    public static string Number(double value) =>
        double.IsInfinity(value) || double.IsNaN(value) ? Null : value.ToString("G17", CultureInfo.InvariantCulture);

    public static string Text(string? text) => text is null ? Null : $"\"{string.Concat(text.Select(Character))}\"";

    public static string List<T>(IEnumerable<T> items, Func<T, string> write) =>
        $"[{string.Join(",", items.Select(write))}]";

    public static string Object(params (string Name, string Json)[] members) =>
        $"{{{string.Join(",", members.Select(static member => $"\"{member.Name}\":{member.Json}"))}}}";

    private static string Character(char c) =>
        c is < ' ' or > '~' or '"' or '\\' ? Invariant($"\\u{(int)c:x4}") : c.ToString();
}
