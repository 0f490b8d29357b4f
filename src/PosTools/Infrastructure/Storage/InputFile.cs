namespace PosTools.Infrastructure.Storage;

/// <summary>Opens files for reading, even while another process is still writing them.</summary>
internal static class InputFile
{
    /// <summary>What errors call a stream that was given no name.</summary>
    public const string StreamName = "the stream";

    /// <summary>A pipe or a device has no length, and must not be read twice.</summary>
    public static bool CanBeReadAgain(string path) => new FileInfo(path) is { Exists: true, Length: > 0 };

    public static Stream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new PosToolsException($"'{path}' is a folder, not a file.");
        }

        // Callers read in blocks of their own.
        const int Unbuffered = 1;
        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, Unbuffered);
    }
}
