using System.Reflection;
using System.Runtime.Loader;

namespace PosTools.Documents;

/// <summary>
/// Keeps the module's copies of our packages apart from the host's. PowerShell ships a Markdig of its own, and one
/// context can hold only one. The core library calls this by name, because its netstandard2.0 build has no contexts.
/// </summary>
internal sealed class ModuleContext(string folder, Assembly core) : AssemblyLoadContext("PosTools.Documents")
{
    /// <summary>Loads this assembly again, in a new context that shares the given core library.</summary>
    public static Assembly LoadApart(string path, Assembly core)
    {
        var context = new ModuleContext(Path.GetDirectoryName(path)!, core);
        return context.LoadFromAssemblyPath(path);
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (assemblyName.Name == core.GetName().Name)
        {
            return core;
        }

        // What is not in the folder is the runtime's.
        string path = Path.Combine(folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
