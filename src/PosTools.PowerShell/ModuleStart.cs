using PosTools.Pipeline.Catalog;
using PosTools.PowerShell.Notebook;
using PosTools.Reading.Input;

namespace PosTools.PowerShell;

/// <summary>What happens on import.</summary>
public sealed class ModuleStart : IModuleAssemblyInitializer
{
    public void OnImport()
    {
        string? build = Path.GetDirectoryName(typeof(ModuleStart).Assembly.Location);
        string bin = Path.GetDirectoryName(build) ?? string.Empty;
        NeuralBridge.ModulePath = Path.Combine(bin, "neural", "PosTools.Neural.dll");
        DocumentsBridge.ModulePath = Path.Combine(bin, "documents", "PosTools.Documents.dll");
        NotebookSupport.RegisterIfInKernel();
    }
}
