namespace PosTools.Ground.Compatibility;

/// <summary>Links and Unix permissions, of which netstandard2.0 knows nothing. On Windows, File.Replace keeps the permissions.</summary>
internal static class FileSystem
{
    /// <summary>The file that a symbolic link leads to, or the path itself.</summary>
    public static string FollowLinks(string path) =>
#if NET
        new FileInfo(path) is { LinkTarget: not null } link
        && link.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? target.FullName
            :
#endif
            path;

    public static void CopyPermissions(string from, string to)
    {
#if NET
        if (!OperatingSystem.IsWindows() && File.Exists(from))
        {
            File.SetUnixFileMode(to, File.GetUnixFileMode(from));
        }
#endif
    }
}
