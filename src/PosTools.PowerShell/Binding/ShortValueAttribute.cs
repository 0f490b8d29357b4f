namespace PosTools.PowerShell.Binding;

/// <summary>Keeps abbreviations of an enum value working after a newer value has made them ambiguous.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
internal sealed class ShortValueAttribute(string value, params string[] abbreviations) : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        bool isAbbreviation =
            Arguments.Unwrap(inputData) is string typed
            && abbreviations.Contains(typed, StringComparer.OrdinalIgnoreCase);
        return isAbbreviation ? value : inputData;
    }
}
