namespace PosTools.Corpora.Formats;

/// <summary>Reads and writes strings as Python prints them. JSON's strings read the same way.</summary>
internal static class PythonStrings
{
    public static string Quote(string text)
    {
        string escaped = text.Replace("\\", "\\\\").Replace("'", "\\'");
        return $"'{escaped}'";
    }

    /// <summary>The strings of a list such as <c>['a', 'b']</c>; null for any other text.</summary>
    public static string[]? ListOf(string text)
    {
        if (text is not ['[', .., ']'])
        {
            return null;
        }

        var items = new List<string>();
        int at = 1;
        while (at < text.Length - 1)
        {
            if (text[at] == ',' || char.IsWhiteSpace(text[at]))
            {
                at++;
            }
            else if (Read(text, ref at) is { Length: > 0 } item)
            {
                items.Add(item);
            }
            else
            {
                return null;
            }
        }

        return [.. items];
    }

    /// <summary>Reads the string that starts here, and moves past it; null if there is no whole one.</summary>
    public static string? Read(string line, ref int at)
    {
        // Python 2 prints a u before each.
        int next = line[at] == 'u' ? at + 1 : at;
        if (next == line.Length || line[next] is not ('\'' or '"'))
        {
            return null;
        }

        char quote = line[next];
        next++;
        var text = new StringBuilder();
        while (next < line.Length && line[next] != quote)
        {
            bool isEscape = line[next] == '\\' && next + 1 < line.Length;
            text.Append(isEscape ? ReadEscape(line, ref next) : line[next].ToString());
            next++;
        }

        if (next == line.Length)
        {
            return null;
        }

        at = next + 1;
        return text.ToString();
    }

    /// <summary>Moves from the backslash to the escape's last character.</summary>
    private static string ReadEscape(string line, ref int at)
    {
        const int LastCodePoint = 0x10FFFF;
        at++;
        char kind = line[at];
        int digits = kind switch
        {
            'x' => 2,
            'u' => 4,
            'U' => 8,
            _ => 0,
        };
        string hex = at + digits < line.Length ? line.Substring(at + 1, digits) : string.Empty;
        bool isCode = int.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int code);
        if (isCode && code is >= 0 and <= LastCodePoint)
        {
            at += digits;
            return code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32(code);
        }

        return kind switch
        {
            'n' => "\n",
            'r' => "\r",
            't' => "\t",
            '\\' or '\'' or '"' or '/' => kind.ToString(),
            _ => "\\" + kind,
        };
    }
}
