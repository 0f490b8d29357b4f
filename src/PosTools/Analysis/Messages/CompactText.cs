namespace PosTools.Analysis.Messages;

/// <summary>Text that is kept for long and seldom read. Where it can, it takes a byte for each character.</summary>
internal readonly struct CompactText
{
    /// <summary>The bytes, or else the string.</summary>
    private readonly object? _value;

    public CompactText(string text)
    {
        bool isNarrow = text.All(static c => c <= byte.MaxValue);
        _value = isNarrow ? Array.ConvertAll(text.ToCharArray(), static c => (byte)c) : text;
    }

    public override string ToString() =>
        _value is byte[] bytes ? new string(Array.ConvertAll(bytes, static b => (char)b)) : (string?)_value ?? "";
}
