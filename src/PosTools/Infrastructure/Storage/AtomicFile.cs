namespace PosTools.Infrastructure.Storage;

/// <summary>
/// Writes beside the target and then swaps the files, so that an interrupted write leaves the old file whole.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string path;
    private readonly string temporaryPath;
    private readonly TargetStream stream;

    public AtomicFile(string path)
    {
        this.path = FileSystem.FollowLinks(Path.GetFullPath(path));
        string folder = Path.GetDirectoryName(this.path) ?? this.path;
        if (Directory.Exists(this.path))
        {
            throw new PosToolsException($"'{path}' is a folder, not a file.");
        }

        if (!Directory.Exists(folder))
        {
            throw new PosToolsException($"Cannot write '{path}': the folder '{folder}' does not exist.");
        }

        // Swapping a file in would replace the device itself.
        if (folder == "/dev")
        {
            throw new PosToolsException($"'{path}' is a device, not a file.");
        }

        // Swapping asks only for the right to change the folder.
        if (File.Exists(this.path) && new FileInfo(this.path).IsReadOnly)
        {
            throw new UnauthorizedAccessException($"Cannot write '{path}': the file is read-only.");
        }

        temporaryPath = Path.Combine(folder, "." + Path.GetRandomFileName() + ".tmp");
        stream = TargetStream.Open(temporaryPath, FileMode.CreateNew, path);
        FileSystem.CopyPermissions(this.path, temporaryPath);
    }

    public Stream Stream => stream;

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new AtomicFile(path);
        write(file.Stream);
        file.Commit();
    }

    public static void Write(string path, byte[] bytes) => Write(path, stream => stream.Write(bytes, 0, bytes.Length));

    public void Commit()
    {
        stream.FlushToDisk();
        stream.Dispose();
        if (!File.Exists(path))
        {
            File.Move(temporaryPath, path);
        }
        else if (FileSystem.IsWindows)
        {
            FileSwap.WithBackup(temporaryPath, path, File.Replace);
        }
        else
        {
            // Unix does it in one step.
            File.Replace(temporaryPath, path, destinationBackupFileName: null);
        }
    }

    public void Dispose()
    {
        stream.Dispose();
        File.Delete(temporaryPath);
    }
}
