using PosTools.Infrastructure.Checks;

namespace PosTools.Infrastructure.Storage;

/// <summary>The container that every model is saved in. docs/model-files.md describes it.</summary>
internal static class ModelFile
{
    public const int Version = 1;
    public const int HeaderLength = 20;

    /// <summary>A file that opens as either of two kinds names both, with this between them.</summary>
    public const string KindSeparator = " and ";

    private const string Signature = "POSTOOLS";
    private const int VersionAt = 8,
        LengthAt = 12,
        ChecksumAt = 16;
    private const int BytesInMegabyte = 1 << 20;
    private const int BlockBytes = 81_920;

    public static void Save(string path, string kind, Action<ModelWriter> write) =>
        AtomicFile.Write(path, Pack(kind, write));

    public static byte[] Pack(string kind, Action<ModelWriter> write)
    {
        var writer = new ModelWriter();
        writer.Raw(Encoding.ASCII.GetBytes(Signature));
        writer.Raw(new byte[HeaderLength - Signature.Length]);
        writer.Text(kind);
        write(writer);
        return Seal(writer.ToArray());
    }

    /// <summary>Fills in the header's version, length and checksum.</summary>
    public static byte[] Seal(byte[] file)
    {
        BitConverter.GetBytes(Version).CopyTo(file, VersionAt);
        BitConverter.GetBytes(file.Length - HeaderLength).CopyTo(file, LengthAt);
        BitConverter.GetBytes(ChecksumOf(file)).CopyTo(file, ChecksumAt);
        return file;
    }

    public static ModelReader Open(string path, string kind)
    {
        using Stream stream = InputFile.Open(path);
        if (!stream.CanSeek || stream.Length > Limits.ModelBytes)
        {
            throw TooLarge(path);
        }

        byte[] file = new BinaryReader(stream).ReadBytes((int)stream.Length);
        return Open(file, path, kind);
    }

    /// <summary>Reads no further than the header says, so that other data may follow the model.</summary>
    public static ModelReader Open(Stream stream, string name, string kind)
    {
        var file = new MemoryStream();
        CopyAtMost(stream, file, HeaderLength);
        byte[] header = file.ToArray();
        CheckSignatureAndVersion(header, name);

        long length = DeclaredLength(header);
        if (length > Limits.ModelBytes)
        {
            throw TooLarge(name);
        }

        CopyAtMost(stream, file, (int)length - header.Length);
        return Open(file.ToArray(), name, kind);
    }

    public static ModelReader Open(byte[] file, string name, string kind)
    {
        CheckSignatureAndVersion(file, name);
        long expected = DeclaredLength(file);
        if (file.Length < expected)
        {
            throw new PosToolsException(
                Invariant($"'{name}' is cut short (truncated): it has {file.Length:N0} of {expected:N0} bytes.")
            );
        }

        bool isWhole =
            VersionOf(file) > 0
            && file.Length == expected
            && BitConverter.ToUInt32(file, ChecksumAt) == ChecksumOf(file);
        if (!isWhole)
        {
            throw new PosToolsException($"'{name}' is damaged: its checksum does not match its contents.");
        }

        return ReadKind(new MemoryStream(file), name, kind);
    }

    /// <summary>Skips the checksum, which would slow every start; a test checks it instead.</summary>
    public static ModelReader OpenEmbedded(string name, string kind, System.Reflection.Assembly? assembly = null) =>
        ReadKind(Embedded.Open(name, assembly), name, kind);

    private static uint ChecksumOf(byte[] file) => Crc32.Of(file, HeaderLength, file.Length - HeaderLength);

    private static uint VersionOf(byte[] file) =>
        file.Length < HeaderLength ? Version : BitConverter.ToUInt32(file, VersionAt);

    private static long DeclaredLength(byte[] file)
    {
        long body = file.Length < HeaderLength ? 0 : BitConverter.ToUInt32(file, LengthAt);
        return HeaderLength + body;
    }

    private static void CheckSignatureAndVersion(byte[] file, string name)
    {
        if (file.Length == 0)
        {
            throw new PosToolsException($"'{name}' is empty: the model file was cut short.");
        }

        string start = Encoding.ASCII.GetString(file, 0, Math.Min(file.Length, Signature.Length));
        if (!Signature.StartsWith(start, StringComparison.Ordinal))
        {
            throw new PosToolsException($"'{name}' is not a PosTools model file.");
        }

        uint version = VersionOf(file);
        if (version > Version)
        {
            string versions = Invariant(
                $"format version {version}, which is newer than this PosTools reads ({Version})"
            );
            throw new PosToolsException($"'{name}' has {versions}. Update PosTools.");
        }
    }

    /// <summary>Memory grows with what arrives, and not with what a damaged header claims.</summary>
    private static void CopyAtMost(Stream from, Stream to, int count)
    {
        byte[] block = new byte[Math.Min(count, BlockBytes)];
        while (count > 0)
        {
            int read = from.Read(block, 0, Math.Min(count, block.Length));
            if (read == 0)
            {
                return;
            }

            to.Write(block, 0, read);
            count -= read;
        }
    }

    private static PosToolsException TooLarge(string name) =>
        new(Invariant($"'{name}' is not a model file of at most {Limits.ModelBytes / BytesInMegabyte} MB."));

    private static ModelReader ReadKind(Stream file, string name, string kind)
    {
        file.Position = HeaderLength;
        var reader = new ModelReader(file, name);
        reader.Kind = reader.Text();
        string[] kinds = reader.Kind.Split([KindSeparator], StringSplitOptions.None);
        if (Array.IndexOf(kinds, kind) < 0)
        {
            throw new PosToolsException($"'{name}' holds a {reader.Kind}, not a {kind}.");
        }

        return reader;
    }
}
