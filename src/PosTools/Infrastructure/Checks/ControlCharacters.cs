namespace PosTools.Infrastructure.Checks;

/// <summary>Messages quote their input, and a terminal would obey the control characters in it.</summary>
internal static class ControlCharacters
{
    /// <summary>Shows each as <c>\u001B</c> and the like. Tabs and line feeds are harmless, and stay.</summary>
    public static string Escape(string message)
    {
        var shown = new StringBuilder(message.Length);
        foreach (char c in message)
        {
            if (IsObeyed(c))
            {
                shown.Append(Invariant($"\\u{(int)c:X4}"));
            }
            else
            {
                shown.Append(c);
            }
        }

        return shown.ToString();
    }

    private static bool IsObeyed(char c)
    {
        bool reordersText = c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return reordersText || (char.IsControl(c) && c is not ('\t' or '\n'));
    }
}
