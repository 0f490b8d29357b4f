namespace PosTools.Ground.Compatibility;

/// <summary>
/// Links and Unix permissions, of which netstandard2.0 knows nothing. On Windows, File.Replace keeps the permissions.
/// </summary>
internal static class FileSystem
{
    /// <summary>The file that a symbolic link leads to, or the path itself.</summary>
    public static string FollowLinks(string path)
    {
#if NET
        var file = new FileInfo(path);
        if (file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is { } target)
        {
            return target.FullName;
        }
#endif
        return path;
    }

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
