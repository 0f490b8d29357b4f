using System.Text.RegularExpressions;

namespace PosTools.PowerShell.Binding;

/// <summary>Resolves paths against PowerShell's location and drives, which the process knows nothing of.</summary>
internal static class FilePaths
{
    public static string Resolve(SessionState session, object path)
    {
        string given = Arguments.Unwrap(path) is FileInfo file ? file.FullName : Arguments.ToText(path);
        string resolved = session.Path.GetUnresolvedProviderPathFromPSPath(given, out ProviderInfo provider, out _);
        return provider.Name == "FileSystem"
            ? resolved
            : throw new PosToolsException($"'{given}' is not a file: it belongs to the {provider.Name} provider.");
    }

    public static IEnumerable<string> Expand(SessionState session, string pattern)
    {
        // A name with brackets is more often a real file than a pattern.
        string literal = Resolve(session, pattern);
        bool isPattern = WildcardPattern.ContainsWildcardCharacters(pattern) || pattern.Contains("`");
        if (!isPattern || File.Exists(literal))
        {
            return [literal];
        }

        IEnumerable<string> matches = session.Path.GetResolvedProviderPathFromPSPath(pattern, out _);
        string[] files = [.. matches.Where(File.Exists).OrderBy(static file => file, StringComparer.Ordinal)];
        return files.Length > 0 ? files : throw new FileNotFoundException($"No file matches '{pattern}'.");
    }

    /// <summary>Whether text that was given to be tagged is the path of a local file.</summary>
    public static bool NamesFile(SessionState session, string text)
    {
        const int LongestPath = 260;

        // Merely looking for a file on a share would reach out to its host.
        bool isOnShare = text is ['\\' or '/', '\\' or '/' or '?', ..];
        if (text.Length is 0 or > LongestPath || isOnShare || text.IndexOfAny(Path.GetInvalidPathChars()) >= 0)
        {
            return false;
        }

        return File.Exists(Path.Combine(session.Path.CurrentFileSystemLocation.ProviderPath, text));
    }

    /// <summary>Whether text is written as a file's name is: one word, with an extension or a folder.</summary>
    public static bool LooksLikeFile(string text) =>
        Regex.IsMatch(text, @"^(\S+\.[A-Za-z]\w{0,7}(\.\d+)?|([A-Za-z]:|\.{0,2}|~)[\\/].+)$");

    public static string WithoutProvider(string path)
    {
        const string Separator = "::";
        int separator = path.IndexOf(Separator, StringComparison.Ordinal);
        return separator < 0 ? path : path.Substring(separator + Separator.Length);
    }
}
