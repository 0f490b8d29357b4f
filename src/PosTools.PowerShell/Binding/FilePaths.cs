namespace PosTools.PowerShell;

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
        if (!WildcardPattern.ContainsWildcardCharacters(pattern) && !pattern.Contains("`") || File.Exists(literal))
        {
            return [literal];
        }

        string[] files =
        [
            .. session
                .Path.GetResolvedProviderPathFromPSPath(pattern, out _)
                .Where(File.Exists)
                .OrderBy(static file => file, StringComparer.Ordinal),
        ];
        return files.Length > 0 ? files : throw new FileNotFoundException($"No file matches '{pattern}'.");
    }

    public static string WithoutProvider(string path) =>
        path.IndexOf("::", StringComparison.Ordinal) is >= 0 and int colons ? path.Substring(colons + 2) : path;
}
