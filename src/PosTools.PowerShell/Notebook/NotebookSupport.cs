using System.Reflection;
using PosTools.Rendering;

namespace PosTools.PowerShell.Notebook;

/// <summary>
/// When the module is imported inside a notebook kernel, makes its results draw themselves. It goes by reflection,
/// because the module cannot reference the kernel; anywhere else it does nothing.
/// </summary>
internal static class NotebookSupport
{
    public static void RegisterIfInKernel()
    {
        if (FindType("Microsoft.DotNet.Interactive.Formatting", "Formatter") is not { } formatter)
        {
            return;
        }

        RegisterFormatters(formatter);
        Type? contextType = FindType("Microsoft.DotNet.Interactive", "KernelInvocationContext");
        object? context = contextType?.GetProperty("Current")?.GetValue(null);
        object? kernel = context?.GetType().GetProperty("HandlingKernel")?.GetValue(context);
        CellOutputGrouper.Attach(kernel);
    }

    private static Type? FindType(string assemblyName, string typeName)
    {
        bool IsWanted(Assembly assembly) =>
            assembly.FullName?.StartsWith(assemblyName + ",", StringComparison.Ordinal) == true;
        Assembly? loaded = Array.Find(AppDomain.CurrentDomain.GetAssemblies(), IsWanted);
        return loaded?.GetType($"{assemblyName}.{typeName}");
    }

    private static void RegisterFormatters(Type formatter)
    {
        MethodInfo? register = formatter.GetMethod(
            "Register",
            [typeof(Type), typeof(Action<object, TextWriter>), typeof(string)]
        );
        MethodInfo? prefer = formatter.GetMethod("SetPreferredMimeTypesFor");
        NotebookFormatters.Register(
            (type, write, mimeType) => register?.Invoke(null, [type, write, mimeType]),
            (type, mimeTypes) => prefer?.Invoke(null, [type, mimeTypes])
        );
    }
}
