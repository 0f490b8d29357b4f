using System.Reflection;

namespace PosTools.Infrastructure.Storage;

/// <summary>The files from <c>data/</c> that are compiled into an assembly.</summary>
internal static class Embedded
{
    /// <summary>
    /// Opens a built-in model, by default from PosTools.Models. The stream is a view of the assembly's own memory, and
    /// holds nothing that needs disposing.
    /// </summary>
    public static Stream Open(string name, Assembly? assembly = null) =>
        (assembly ?? ModelsAssembly.Get()).GetManifestResourceStream(name)
        ?? throw new PosToolsException($"This build of PosTools lacks its built-in file '{name}'.");

    /// <summary>Reads one of the small text files that the library itself holds.</summary>
    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name, typeof(Embedded).Assembly));
        return reader.ReadToEnd();
    }
}
