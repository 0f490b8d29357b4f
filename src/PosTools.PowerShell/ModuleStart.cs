using PosTools.Pipeline.Catalog;
using PosTools.PowerShell.Notebook;

namespace PosTools.PowerShell;

/// <summary>What happens on import.</summary>
public sealed class ModuleStart : IModuleAssemblyInitializer
{
    public void OnImport()
    {
        NeuralBridge.ModulePath = Path.Combine(
            Path.GetDirectoryName(Path.GetDirectoryName(typeof(ModuleStart).Assembly.Location)) ?? string.Empty,
            "neural",
            "PosTools.Neural.dll"
        );
        NotebookSupport.RegisterIfInKernel();
    }
}
