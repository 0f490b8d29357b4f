#if !NET
using System.Reflection;
#endif

namespace PosTools.Infrastructure.Compatibility;

/// <summary>
/// Links and Unix permissions. netstandard2.0 knows nothing of them, so that build asks the runtime that it finds
/// itself on. On Windows, File.Replace keeps the permissions.
/// </summary>
internal static class FileSystem
{
    public static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    /// <summary>The file that a symbolic link leads to, or the path itself.</summary>
    public static string FollowLinks(string path)
    {
        var file = new FileInfo(path);
#if NET
        FileSystemInfo? target = file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true);
#else
        bool isLink = Call(file, "get_LinkTarget") is not null;
        var target = isLink ? Call(file, "ResolveLinkTarget", true) as FileSystemInfo : null;
#endif
        return target?.FullName ?? path;
    }

    public static void CopyPermissions(string from, string to)
    {
        if (IsWindows || !File.Exists(from))
        {
            return;
        }

#if NET
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(to, File.GetUnixFileMode(from));
        }
#else
        object? mode = Call(new FileInfo(from), "get_UnixFileMode");
        Call(new FileInfo(to), "set_UnixFileMode", mode);
#endif
    }
#if !NET

    /// <summary>Gives null where the runtime has no such method.</summary>
    private static object? Call(FileInfo file, string method, params object?[] arguments)
    {
        // DoNotWrapExceptions, which every runtime that has these methods knows.
        const BindingFlags OwnExceptions = (BindingFlags)0x02000000;
        return typeof(FileInfo).GetMethod(method)?.Invoke(file, OwnExceptions, null, arguments, null);
    }
#endif
}
