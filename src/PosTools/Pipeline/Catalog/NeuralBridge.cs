using System.Reflection;
using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;
using PosTools.Parts.Training;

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
    private const string AssemblyName = "PosTools.Neural";

    private static INeuralProvider? provider;

    /// <summary>Where the PowerShell module keeps the assembly. Without this, it is found by name, as a referenced package is.</summary>
    public static string? ModulePath { get; set; }

    public static INeuralProvider For(string algorithm) => provider ??= Load(algorithm);

    private static INeuralProvider Load(string algorithm)
    {
        try
        {
            Assembly assembly =
                File.Exists(ModulePath) && Environment.Version.Major >= 10
                    ? Assembly.LoadFrom(ModulePath)
                    : Assembly.Load(AssemblyName);
            return (INeuralProvider)
                Activator.CreateInstance(assembly.GetType(AssemblyName + ".NeuralProvider", throwOnError: true)!)!;
        }
        catch (Exception error)
            when (error is FileNotFoundException or FileLoadException or BadImageFormatException or TypeLoadException)
        {
            throw new PosToolsException(
                $"{algorithm} needs the optional package PosTools.Neural, which runs on .NET 10 or later. In a project or notebook, install the NuGet package "
                    + "PosTools.Neural. In PowerShell, use version 7.6 or later with a module from './build.ps1 Build' or './build.ps1 Install'.",
                error
            );
        }
    }
}
