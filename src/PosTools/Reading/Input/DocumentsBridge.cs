using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace PosTools.Reading.Input;

/// <summary>Loads PosTools.Documents when one of its formats is first read, and never otherwise.</summary>
internal static class DocumentsBridge
{
    private const string ReadersName = "PosTools.Documents.DocumentReaders";
    private const string ContextName = "PosTools.Documents.ModuleContext";
    private const int OldestRuntime = 8;

    private static readonly object Gate = new();
    private static IDocumentReaders? readers;
    private static volatile bool isAbsent;

    /// <summary>
    /// Where the PowerShell module keeps the assembly. Without this, it is found by name, as a referenced package is.
    /// </summary>
    public static string? ModulePath { get; set; }

    public static IDocumentReaders For(PassageFormat format, string name)
    {
        lock (Gate)
        {
            readers ??= Load(format, name);
            return readers;
        }
    }

    /// <summary>For readers that can do without the package: null if it cannot load, which is tried once.</summary>
    public static IDocumentReaders? IfPresent()
    {
        try
        {
            return isAbsent ? null : For(PassageFormat.Json, string.Empty);
        }
        catch (PosToolsException)
        {
            isAbsent = true;
            return null;
        }
    }

    private static IDocumentReaders Load(PassageFormat format, string name)
    {
        string need = $"'{name}' is {format}, which needs the optional package PosTools.Documents.";
        const string Comfort = "Plain text, logs, CSV and subtitles need no package.";
        if (Environment.Version.Major < OldestRuntime)
        {
            throw new PosToolsException(
                $"{need} It cannot load here: it runs on .NET 8 or later, as in PowerShell 7.4 or later. {Comfort}"
            );
        }

        try
        {
            return File.Exists(ModulePath) ? CreateFromFile(ModulePath!) : CreateFromPackage();
        }
        catch (Exception error) when (IsLoadFailure(error))
        {
            throw new PosToolsException(
                $"{need} It could not be loaded. In a project or notebook, install that NuGet package. In PowerShell, "
                    + $"use a module from './build.ps1 Build' or './build.ps1 Install'. {Comfort}",
                error
            );
        }
    }

    /// <summary>The trimmer reads the constant name, and keeps the readers in an app that has the package.</summary>
    private static IDocumentReaders CreateFromPackage()
    {
        Type type = Type.GetType(ReadersName + ", PosTools.Documents", throwOnError: true)!;
        return (IDocumentReaders)Activator.CreateInstance(type)!;
    }

    /// <summary>A first copy of the assembly serves only to load the second, in a context of its own.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The module is never trimmed.")]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "The module is never trimmed.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The module is never trimmed.")]
    private static IDocumentReaders CreateFromFile(string path)
    {
        Type context = Assembly.LoadFile(path).GetType(ContextName, throwOnError: true)!;
        MethodInfo loadApart = context.GetMethod("LoadApart")!;
        var assembly = (Assembly)loadApart.Invoke(null, [path, typeof(DocumentsBridge).Assembly])!;
        Type type = assembly.GetType(ReadersName, throwOnError: true)!;
        return (IDocumentReaders)Activator.CreateInstance(type)!;
    }

    private static bool IsLoadFailure(Exception error) =>
        error
            is FileNotFoundException
                or FileLoadException
                or BadImageFormatException
                or TypeLoadException
                or TargetInvocationException;
}
