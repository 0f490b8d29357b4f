namespace PosTools.Text.Values;

/// <summary>
/// The level and the code that a message gives itself at its start. It depends on that message alone.
/// </summary>
/// <param name="Level">The level; null if the message opens with none.</param>
/// <param name="Code">The code of the kind of event, as in "error CS0103:" or "ORA-00600:".</param>
/// <param name="IsDiagnostic">Whether it is a compiler's or a build server's, and so a report of its own.</param>
internal readonly record struct MessageOpening(string? Level, string? Code, bool IsDiagnostic = false)
{
    private const int LongestOrigin = 400;
    private const int FewestCodeDigits = 3;
    private const int MostCodeLetters = 8;

    /// <summary>In lower case, these are as often the name of a step or a setting.</summary>
    private static readonly string[] Doubtful =
    [
        .. "config fine finer finest verbose trace log note information alert emergency fail failure".Split(' '),
    ];

    public static MessageOpening Of(string message)
    {
        int start = message.SkipWhiteSpace(0);

        // Docker puts the number of a build's step first, as in "#12 ERROR: …".
        bool hasStep = message.At(start) == '#' && char.IsDigit(message.At(start + 1));
        start = hasStep ? message.SkipSpaces(message.SkipDigits(start + 1)) : start;
        return Marked(message, start)
            ?? Labelled(message, start)
            ?? Diagnostic(message, start)
            ?? new MessageOpening(null, CodeAt(message, start) ?? NumberAt(message, start));
    }

    /// <summary>As in [error], &lt;warn&gt;, ##[error] of Azure Pipelines, and ::error:: of GitHub Actions.</summary>
    private static MessageOpening? Marked(string message, int start)
    {
        int at = message.HasAt(start, "##") ? start + "##".Length : start;
        bool isCommand = message.HasAt(at, "::");
        if (!isCommand && message.At(at) is not ('[' or '<'))
        {
            return null;
        }

        int wordStart = at + (isCommand ? "::".Length : 1);
        int wordEnd = message.SkipLetters(wordStart);
        int close = message.SkipSpaces(wordEnd);
        bool isClosed = isCommand ? message.At(wordEnd) is ':' or ' ' : message.At(close) is ']' or '>';
        return isClosed && LevelOf(message, wordStart, wordEnd) is { } level
            ? new MessageOpening(level, null, IsDiagnostic: isCommand || at > start)
            : null;
    }

    /// <summary>As in "error: …", "ERROR …", "fatal error C1083: …", "error[E0308]: …" and "npm ERR! …".</summary>
    private static MessageOpening? Labelled(string message, int start)
    {
        bool isFromNpm = message.HasAt(start, "npm ");
        start += isFromNpm ? "npm ".Length : 0;
        int end = message.SkipLetters(start);
        if (LevelOf(message, start, end) is not { } level)
        {
            return null;
        }

        bool isShouted = char.IsUpper(message[end - 1]);
        end += level == Levels.Fatal && message.HasAt(end, " error") ? " error".Length : 0;
        string? code = message.At(end) is ' ' or '[' ? CodeAt(message, end + 1) : null;
        bool hasColon = message.At(message.SkipSpaces(end)) == ':' && !message.HasAt(end, "::");
        bool standsApart = (isShouted || isFromNpm) && message.At(end) is ' ' or '!' or '\t';
        if (!hasColon && !standsApart && code is null)
        {
            return null;
        }

        return new MessageOpening(level, code ?? NumberAt(message, end + ": ".Length));
    }

    /// <summary>
    /// As in "Cart.cs(12,5): error CS0103: …", "a.c:1:2: warning: …" and "MSBUILD : error MSB1009: …".
    /// </summary>
    private static MessageOpening? Diagnostic(string message, int start)
    {
        int length = Math.Min(LongestOrigin, message.Length - start);
        int colon = message.IndexOf(": ", start, length, StringComparison.Ordinal);
        if (colon <= start || Category(message, colon + ": ".Length) is not { } opening)
        {
            return null;
        }

        // Prose before the colon means that the level is only quoted, as in "Ignoring it: error: none".
        int originEnd = message.TrimmedEnd(start, colon);
        bool isOneWord = message.IndexOf(' ', start, originEnd - start) < 0;
        bool isPlace = message[originEnd - 1] is ')' or (>= '0' and <= '9') && isOneWord;
        bool isOnOneLine = message.IndexOf('\n', start, colon - start) < 0;
        bool isCompilers = isPlace || opening.Code is not null;
        return isOnOneLine && (isOneWord || isCompilers) ? opening with { IsDiagnostic = isCompilers } : null;
    }

    /// <summary>With a code, MSBuild allows some words before the level: "Command line warning D4024 :".</summary>
    private static MessageOpening? Category(string message, int start)
    {
        const int MostWordsBefore = 2;
        for (int words = 0; words <= MostWordsBefore; words++)
        {
            if (Labelled(message, start) is { } opening && (words == 0 || opening.Code is not null))
            {
                return opening;
            }

            start = message.SkipSpaces(message.SkipLetters(start));
        }

        return null;
    }

    private static string? LevelOf(string message, int start, int end)
    {
        string? level = end - start > 1 ? Levels.Parse(message, start, end - start) : null;
        bool isDoubtful =
            level is not null
            && char.IsLower(message[end - 1])
            && Doubtful.Contains(message.Between(start, end), StringComparer.OrdinalIgnoreCase);
        return isDoubtful ? null : level;
    }

    /// <summary>Capitals and digits before a colon.</summary>
    private static string? CodeAt(string message, int start)
    {
        int letters = message.SkipWhile(start, static c => c is >= 'A' and <= 'Z');
        int digits = message.At(letters) == '-' ? letters + 1 : letters;
        int end = message.SkipDigits(digits);
        bool isCode = letters > start && letters - start <= MostCodeLetters && end - digits >= FewestCodeDigits;
        return isCode && (message.At(message.SkipSpaces(end)) == ':' || message.HasAt(end, "]:"))
            ? message.Between(start, end)
            : null;
    }

    /// <summary>SQL Server's "Error: 3041, Severity: 16".</summary>
    private static string? NumberAt(string message, int start)
    {
        int end = message.SkipDigits(start);
        return end > start && message.HasAt(end, ", Severity:") ? message.Between(start, end) : null;
    }
}
