namespace PosTools;

/// <summary>The files from <c>data/</c> that are compiled into the assembly.</summary>
internal static class Embedded
{
    public static byte[] Bytes(string name, System.Reflection.Assembly? assembly = null)
    {
        using Stream stream = (assembly ?? typeof(Embedded).Assembly).GetManifestResourceStream(name)
            ?? throw new PosToolsException($"This build of PosTools lacks its built-in file '{name}'.");
        return new BinaryReader(stream).ReadBytes((int)stream.Length);
    }

    public static string Text(string name) => Encoding.UTF8.GetString(Bytes(name));
}
