namespace PosTools.PowerShell;

/// <summary>Lets a parameter take a built-in tagger's name, a tagger, or a model file's path.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TaggerArgumentAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) => Arguments.Unwrap(inputData) switch
    {
        null => null,
        IList items => items.Cast<object>().Select(item => ToTagger(engineIntrinsics.SessionState, item)).ToArray(),
        var one => ToTagger(engineIntrinsics.SessionState, one),
    };

    private static Tagger ToTagger(SessionState session, object value)
    {
        string name = Arguments.ToText(value);
        if ((Arguments.Unwrap(value) as Tagger ?? Tagger.Find(name)) is { } tagger)
        {
            return tagger;
        }

        string path = FilePaths.Resolve(session, value);
        return File.Exists(path) ? Tagger.Load(path)
            : throw new PosToolsException($"'{name}' is neither a built-in tagger ({string.Join(", ", Tagger.BuiltIn)}) nor a model file.");
    }
}
