namespace PosTools.Infrastructure.Storage;

/// <summary>Writes a temporary file. Its errors, such as a full disk, name the file that the user asked for.</summary>
internal sealed class TargetStream : Stream
{
    /// <summary>With no buffer, closing has nothing left to write, and so cannot fail.</summary>
    private const int NoBuffer = 1;

    private readonly FileStream file;
    private readonly string target;

    private TargetStream(FileStream file, string target)
    {
        this.file = file;
        this.target = target;
    }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => file.CanWrite;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static TargetStream Open(string path, FileMode mode, string target)
    {
        try
        {
            return new TargetStream(new FileStream(path, mode, FileAccess.Write, FileShare.Read, NoBuffer), target);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new UnauthorizedAccessException($"Cannot write '{target}': its folder may not be changed.", error);
        }
        catch (IOException error)
        {
            throw Renamed(error, path, target);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Run(() => file.Write(buffer, offset, count));

    public override void Flush() => Run(file.Flush);

    public void FlushToDisk() => Run(() => file.Flush(flushToDisk: true));

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            file.Dispose();
        }

        base.Dispose(disposing);
    }

    private static IOException Renamed(IOException error, string path, string target)
    {
        string cause = error.Message.Replace($" : '{path}'", string.Empty).Replace(path, target);
        return new IOException($"Cannot write '{target}': {cause}", error.HResult);
    }

    private void Run(Action step)
    {
        try
        {
            step();
        }
        catch (IOException error)
        {
            throw Renamed(error, file.Name, target);
        }
    }
}
