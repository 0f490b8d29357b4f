namespace PosTools.PowerShell.Binding;

/// <summary>Lets a parameter take a built-in parser's name, a parser, or a model file's path.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ParserArgumentAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (Arguments.Unwrap(inputData) is not { } value || value is Parser)
        {
            return inputData;
        }

        RemoteResults.RefuseRemoteModel(value);
        string name = Arguments.ToText(value);
        return Parser.Find(name) ?? Parser.LoadNamed(name, FilePaths.Resolve(engineIntrinsics.SessionState, value));
    }
}
