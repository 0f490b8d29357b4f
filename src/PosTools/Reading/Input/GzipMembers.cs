using System.IO.Compression;
using PosTools.Infrastructure.Storage;

namespace PosTools.Reading.Input;

/// <summary>
/// Unpacks the members of a gzip file (RFC 1952) in turn, and checks each against its checksum. The framework's reader
/// takes the end of the file for the end of the data, and in .NET Framework it stops after one member.
/// </summary>
/// <param name="packed">The file, which must be seekable.</param>
internal sealed class GzipMembers(Stream packed) : IDisposable
{
    private const int FixedHeaderBytes = 10;
    private const int TrailerBytes = 8;

    /// <summary>More than any framework's inflater reads beyond the end of its data.</summary>
    private const int ReadAheadBytes = 128 << 10;

    private DeflateStream? member;
    private long memberStart;
    private uint checksum;
    private uint size;

    [Flags]
    private enum HeaderParts
    {
        Checksum = 2,
        Extra = 4,
        Name = 8,
        Comment = 16,
    }

    /// <summary>Gives 0 after the last member.</summary>
    /// <exception cref="EndOfStreamException">The file was cut short.</exception>
    /// <exception cref="InvalidDataException">The file is damaged.</exception>
    public int Read(byte[] buffer, int offset, int count)
    {
        while (count > 0 && (member ??= StartMember()) is { } current)
        {
            int read = current.Read(buffer, offset, count);
            if (read > 0)
            {
                checksum = Crc32.Of(buffer, offset, read, before: checksum);
                size = unchecked(size + (uint)read);
                return read;
            }

            current.Dispose();
            member = null;
            MovePastTrailer();
        }

        return 0;
    }

    public void Dispose()
    {
        member?.Dispose();
        packed.Dispose();
    }

    private DeflateStream? StartMember()
    {
        // Tapes and some archivers pad a file with zeros.
        int first = packed.ReadByte();
        while (first == 0)
        {
            first = packed.ReadByte();
        }

        if (first < 0)
        {
            return null;
        }

        packed.Position--;
        SkipHeader();
        (memberStart, checksum, size) = (packed.Position, 0, 0);
        return new DeflateStream(packed, CompressionMode.Decompress, leaveOpen: true);
    }

    private void SkipHeader()
    {
        const byte Deflate = 8;
        if (Take(FixedHeaderBytes) is not [0x1F, 0x8B, Deflate, byte flags, ..])
        {
            throw new InvalidDataException("A member has no header.");
        }

        var parts = (HeaderParts)flags;
        if (parts.HasFlag(HeaderParts.Extra))
        {
            Take(BitConverter.ToUInt16(Take(sizeof(ushort)), 0));
        }

        if (parts.HasFlag(HeaderParts.Name))
        {
            SkipString();
        }

        if (parts.HasFlag(HeaderParts.Comment))
        {
            SkipString();
        }

        if (parts.HasFlag(HeaderParts.Checksum))
        {
            Take(sizeof(ushort));
        }
    }

    /// <summary>
    /// The inflater does not say where its data ended. The trailer holds the checksum and the size, so it is found by
    /// looking for those near where the inflater stopped, and that also checks them.
    /// </summary>
    private void MovePastTrailer()
    {
        long start = Math.Max(memberStart, packed.Position - ReadAheadBytes);
        long end = Math.Min(packed.Length, packed.Position + TrailerBytes);
        packed.Position = start;
        byte[] near = Take((int)(end - start));
        bool hasSize = false;
        for (int at = 0; at + TrailerBytes <= near.Length; at++)
        {
            bool isSize = BitConverter.ToUInt32(near, at + sizeof(uint)) == size;
            if (isSize && BitConverter.ToUInt32(near, at) == checksum)
            {
                packed.Position = start + at + TrailerBytes;
                return;
            }

            hasSize |= isSize;
        }

        bool isCutShort = end == packed.Length && !hasSize;
        throw isCutShort ? new EndOfStreamException() : new InvalidDataException("A member's checksum is wrong.");
    }

    private void SkipString()
    {
        byte last;
        do
        {
            last = Take(1)[0];
        } while (last != 0);
    }

    private byte[] Take(int count)
    {
        byte[] bytes = new BinaryReader(packed).ReadBytes(count);
        return bytes.Length == count ? bytes : throw new EndOfStreamException();
    }
}
