using PosTools.Infrastructure.Checks;

namespace PosTools.Reading.Input;

/// <summary>Unpacks gzip, and refuses a file that is damaged, cut short, or built to unpack without end.</summary>
internal sealed class GunzipStream(Stream packed, DocumentInput input) : Stream
{
    /// <summary>Even a log that repeats one line packs less tightly than this.</summary>
    private const int HighestRatio = 500;

    private readonly GzipMembers gzip = new(packed);
    private long unpackedBytes;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => unpackedBytes;
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read;
        try
        {
            read = gzip.Read(buffer, offset, count);
        }
        catch (InvalidDataException error)
        {
            throw input.Fault("is a damaged gzip file.", error);
        }
        catch (EndOfStreamException error)
        {
            throw input.Fault("is a gzip file that was cut short.", error);
        }

        unpackedBytes += read;
        if (unpackedBytes > Limits.PackedBytesUnchecked && unpackedBytes > HighestRatio * packed.Position)
        {
            throw input.Fault(Invariant($"unpacks to more than {HighestRatio} times its size, which is the limit."));
        }

        return read;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        gzip.Dispose();
        base.Dispose(disposing);
    }
}
