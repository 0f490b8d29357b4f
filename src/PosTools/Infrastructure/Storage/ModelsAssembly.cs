using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PosTools.Infrastructure.Storage;

/// <summary>Finds PosTools.Models, the one copy of the built-in models that every build shares.</summary>
internal static class ModelsAssembly
{
    private const string FileName = "PosTools.Models.dll";
    private const string ModuleFolder = "models";

    // A failure is not remembered, so a host that goes on running recovers once the file is back.
    private static Assembly? loaded;

    public static Assembly Get() => loaded ??= Load();

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only its resources are read.")]
    private static Assembly Load()
    {
        try
        {
            // The file comes first. The runtime would not find it in the module, nor beside an older program
            // whose deps.json does not list it.
            string? path = FindFile();
            return path is null ? LoadByReference() : Assembly.LoadFile(path);
        }
        catch (Exception error) when (error is IOException or BadImageFormatException)
        {
            throw new PosToolsException(
                $"The built-in models are in {FileName}, which is missing or damaged. Put it beside PosTools.dll, "
                    + "or install the PosTools package or module again.",
                error
            );
        }
    }

    [UnconditionalSuppressMessage("SingleFile", "IL3000", Justification = "An empty location is handled.")]
    private static string? FindFile()
    {
        string library = typeof(ModelsAssembly).Assembly.Location;
        if (library.Length == 0)
        {
            return null;
        }

        string folder = Path.GetDirectoryName(library)!;
        string beside = Path.Combine(folder, FileName);
        if (File.Exists(beside))
        {
            return beside;
        }

        string inModule = Path.GetFullPath(Path.Combine(folder, "..", ModuleFolder, FileName));
        return File.Exists(inModule) ? inModule : null;
    }

    /// <summary>
    /// For hosts that know where packages are, such as a notebook, and for single-file apps. The reference also keeps
    /// the models in a trimmed app. Inlined, it would be resolved before the caller could catch a failure.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Assembly LoadByReference() => typeof(Models.ModelsMarker).Assembly;
}
