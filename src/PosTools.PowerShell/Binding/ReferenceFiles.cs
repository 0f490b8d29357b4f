using System.Text.RegularExpressions;

namespace PosTools.PowerShell.Binding;

/// <summary>Tells which strings of a reference are names of files, and which are messages.</summary>
internal static class ReferenceFiles
{
    /// <summary>Gives the reference with files in place of their names.</summary>
    /// <exception cref="FileNotFoundException">
    /// The strings are all names, and a pattern among them has no match.
    /// </exception>
    public static PSObject[] Resolve(SessionState session, PSObject?[] reference, Action<string> warn)
    {
        List<PSObject> items = PipedObjects.ItemsOf(reference);
        List<string> texts = [.. items.Select(PipedObjects.TypedText).OfType<string>()];
        bool areNames = texts.TrueForAll(text => FilePaths.LooksLikeFile(text) || Exists(session, text));

        IEnumerable<PSObject> Expand(PSObject item) =>
            PipedObjects.TypedText(item) is { } text && (areNames || FilePaths.NamesFile(session, text))
                ? FilePaths.Expand(session, text).Select(static path => PSObject.AsPSObject(new FileInfo(path)))
                : [item];

        PSObject[] resolved = [.. items.SelectMany(Expand)];
        List<string> messages = [.. resolved.Select(PipedObjects.TypedText).OfType<string>()];
        if (messages.Count > 0 && messages.TrueForAll(CouldBeName))
        {
            warn($"There is no file '{messages[0]}', so the reference has that text as a message.");
        }

        return resolved;
    }

    /// <summary>One word such as "syslog", or several with an extension.</summary>
    private static bool CouldBeName(string text) => Regex.IsMatch(text, @"^\S+$|\.[A-Za-z]\w{1,4}$");

    private static bool Exists(SessionState session, string text) =>
        FilePaths.NamesFile(session, text) || (text.IndexOfAny(['*', '?']) >= 0 && HasMatch(session, text));

    private static bool HasMatch(SessionState session, string pattern)
    {
        try
        {
            return FilePaths.Expand(session, pattern).Any();
        }
        catch (Exception error)
            when (error is IOException or RuntimeException or PosToolsException or ArgumentException)
        {
            // A message may have an asterisk, and be no path at all.
            return false;
        }
    }
}
