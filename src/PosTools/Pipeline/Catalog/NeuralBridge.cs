using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.Learning.Training;

namespace PosTools.Pipeline.Catalog;

/// <summary>What the optional PosTools.Neural assembly provides.</summary>
internal interface INeuralProvider
{
    TaggingModel LoadBuiltIn(string algorithm);

    TaggingModel Read(string algorithm, ModelHeader header, ModelReader reader);

    /// <param name="algorithm">BiLstm or Transformer.</param>
    /// <param name="data">The tagged corpus.</param>
    /// <param name="trees">The same sentences' trees, to train a parser along with a transformer.</param>
    TaggingModel Train(TaggerAlgorithm algorithm, TrainingSet data, Treebank? trees = null);
}

/// <summary>Loads PosTools.Neural when one of its algorithms is first asked for, and never otherwise.</summary>
internal static class NeuralBridge
{
    private const string ProviderName = "PosTools.Neural.NeuralProvider";
    private const int OldestRuntime = 10;

    private static INeuralProvider? provider;

    /// <summary>
    /// Where the PowerShell module keeps the assembly. Without this, it is found by name, as a referenced package is.
    /// </summary>
    public static string? ModulePath { get; set; }

    public static INeuralProvider For(string algorithm) => provider ??= Load(algorithm);

    private static INeuralProvider Load(string algorithm)
    {
        try
        {
            bool isInModule = File.Exists(ModulePath) && Environment.Version.Major >= OldestRuntime;
            return isInModule ? CreateFromFile(ModulePath!) : CreateFromPackage();
        }
        catch (Exception error) when (IsLoadFailure(error))
        {
            throw new PosToolsException(
                $"{algorithm} needs the optional package PosTools.Neural, which runs on .NET 10 or later. "
                    + "In a project or notebook, install the NuGet package PosTools.Neural. In PowerShell, use "
                    + "version 7.6 or later with a module from './build.ps1 Build' or './build.ps1 Install'.",
                error
            );
        }
    }

    /// <summary>The trimmer reads the constant name, and keeps the provider in an app that has the package.</summary>
    private static INeuralProvider CreateFromPackage()
    {
        Type type = Type.GetType(ProviderName + ", PosTools.Neural", throwOnError: true)!;
        return (INeuralProvider)Activator.CreateInstance(type)!;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The module is never trimmed.")]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "The module is never trimmed.")]
    private static INeuralProvider CreateFromFile(string path)
    {
        Assembly assembly = Assembly.LoadFrom(path);
        Type type = assembly.GetType(ProviderName, throwOnError: true)!;
        return (INeuralProvider)Activator.CreateInstance(type)!;
    }

    private static bool IsLoadFailure(Exception error) =>
        error is FileNotFoundException or FileLoadException or BadImageFormatException or TypeLoadException;
}
