using PosTools.Ground.Checks;

namespace PosTools.Ground.Storage;

/// <summary>The container that every model is saved in. docs/model-files.md describes it.</summary>
internal static class ModelFile
{
    public const int Version = 1;
    public const int HeaderLength = 20;

    /// <summary>A file that opens as either of two kinds names both, with this between them.</summary>
    public const string KindSeparator = " and ";

    private const string Signature = "POSTOOLS";

    public static void Save(string path, string kind, Action<ModelWriter> write)
    {
        byte[] bytes = Pack(kind, write);
        AtomicFile.Write(path, stream => stream.Write(bytes, 0, bytes.Length));
    }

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
        int length = file.Length - HeaderLength;
        Buffer.BlockCopy(
            new uint[] { Version, (uint)length, Crc32.Of(file, HeaderLength, length) },
            0,
            file,
            Signature.Length,
            12
        );
        return file;
    }

    public static ModelReader Open(string path, string kind)
    {
        using Stream stream = InputFile.Open(path);
        return !stream.CanSeek || stream.Length > Limits.ModelBytes
            ? throw new PosToolsException(
                Invariant($"'{path}' is not a model file of at most {Limits.ModelBytes >> 20} MB.")
            )
            : Open(new BinaryReader(stream).ReadBytes((int)stream.Length), path, kind);
    }

    public static ModelReader Open(byte[] file, string name, string kind)
    {
        if (
            file.Length == 0
            || !Signature.StartsWith(
                Encoding.ASCII.GetString(file, 0, Math.Min(file.Length, Signature.Length)),
                StringComparison.Ordinal
            )
        )
        {
            throw new PosToolsException(
                file.Length == 0
                    ? $"'{name}' is empty: the model file was cut short."
                    : $"'{name}' is not a PosTools model file."
            );
        }

        uint version = file.Length < HeaderLength ? Version : BitConverter.ToUInt32(file, 8);
        if (version > Version)
        {
            throw new PosToolsException(
                Invariant(
                    $"'{name}' has format version {version}, which is newer than this PosTools reads ({Version}). Update PosTools."
                )
            );
        }

        long expected =
            file.Length < HeaderLength ? HeaderLength : HeaderLength + (long)BitConverter.ToUInt32(file, 12);
        if (file.Length < expected)
        {
            throw new PosToolsException(
                Invariant($"'{name}' is cut short (truncated): it has {file.Length:N0} of {expected:N0} bytes.")
            );
        }

        return
            version == 0
            || file.Length > expected
            || BitConverter.ToUInt32(file, 16) != Crc32.Of(file, HeaderLength, file.Length - HeaderLength)
            ? throw new PosToolsException($"'{name}' is damaged: its checksum does not match its contents.")
            : ReadKind(new MemoryStream(file), name, kind);
    }

    /// <summary>Skips the checksum, which would slow every start; a test checks it instead.</summary>
    public static ModelReader OpenEmbedded(string name, string kind, System.Reflection.Assembly? assembly = null) =>
        ReadKind(Embedded.Open(name, assembly), name, kind);

    private static ModelReader ReadKind(Stream file, string name, string kind)
    {
        file.Position = HeaderLength;
        var reader = new ModelReader(file, name);
        reader.Kind = reader.Text();
        return reader.Kind.Split([KindSeparator], StringSplitOptions.None).Contains(kind)
            ? reader
            : throw new PosToolsException($"'{name}' holds a {reader.Kind}, not a {kind}.");
    }
}
