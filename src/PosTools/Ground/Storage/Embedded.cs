using System.Reflection;

namespace PosTools.Ground.Storage;

/// <summary>The files from <c>data/</c> that are compiled into an assembly.</summary>
internal static class Embedded
{
    /// <summary>The stream is a view of the assembly's own memory, and holds nothing that needs disposing.</summary>
    public static Stream Open(string name, Assembly? assembly = null) =>
        (assembly ?? typeof(Embedded).Assembly).GetManifestResourceStream(name)
        ?? throw new PosToolsException($"This build of PosTools lacks its built-in file '{name}'.");

    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd();
    }
}
