using System.IO.Compression;
using PosTools.Infrastructure.Checks;

namespace PosTools.Reading.Input;

/// <summary>Unpacks gzip, and refuses a file that is damaged, cut short, or built to unpack without end.</summary>
internal sealed class GunzipStream(Stream packed, DocumentInput input) : Stream
{
    /// <summary>Even a log that repeats one line packs less tightly than this.</summary>
    private const int HighestRatio = 500;

    private readonly GZipStream gzip = new(packed, CompressionMode.Decompress);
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

        unpackedBytes += read;
        if (unpackedBytes > Limits.PackedBytesUnchecked && unpackedBytes > HighestRatio * packed.Position)
        {
            throw input.Fault(Invariant($"unpacks to more than {HighestRatio} times its size, which is the limit."));
        }

        if (read == 0 && count > 0 && !EndsWhole())
        {
            throw input.Fault("is a gzip file that was cut short.");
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

    /// <summary>
    /// The framework takes the end of the file for the end of the data. A whole file ends with the unpacked size of its
    /// last member, and four bytes from the middle of packed data are hardly ever so small.
    /// </summary>
    private bool EndsWhole()
    {
        packed.Position = Math.Max(0, packed.Length - sizeof(uint));
        byte[] last = new BinaryReader(packed).ReadBytes(sizeof(uint));
        return last.Length == sizeof(uint) && BitConverter.ToUInt32(last, 0) <= unpackedBytes;
    }
}
