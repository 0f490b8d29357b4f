using System.Reflection;
using PosTools.Rendering;

namespace PosTools.PowerShell;

/// <summary>
/// When the module is imported inside a notebook kernel, makes its results draw themselves. It goes by reflection, because
/// the module cannot reference the kernel; anywhere else it does nothing.
/// </summary>
internal static class NotebookSupport
{
    public static void RegisterIfInKernel()
    {
        if (FindType("Microsoft.DotNet.Interactive.Formatting", "Formatter") is { } formatter)
        {
            RegisterFormatters(formatter);
            object? context = FindType("Microsoft.DotNet.Interactive", "KernelInvocationContext")
                ?.GetProperty("Current")
                ?.GetValue(null);
            CellOutputGrouper.Attach(context?.GetType().GetProperty("HandlingKernel")?.GetValue(context));
        }
    }

    private static Type? FindType(string assemblyName, string typeName) =>
        Array
            .Find(AppDomain.CurrentDomain.GetAssemblies(), assembly =>
                assembly.FullName?.StartsWith(assemblyName + ",", StringComparison.Ordinal) == true
            )
            ?.GetType($"{assemblyName}.{typeName}");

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
