namespace PosTools.PowerShell;

/// <summary>Lets a parameter take a built-in tagger's name, a tagger, or a model file's path.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TaggerArgumentAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        Arguments.Unwrap(inputData) switch
        {
            null => null,
            IList items => items.Cast<object>().Select(item => ToTagger(engineIntrinsics.SessionState, item)).ToArray(),
            var one => ToTagger(engineIntrinsics.SessionState, one),
        };

    private static Tagger ToTagger(SessionState session, object value)
    {
        RemoteResults.RefuseRemoteModel(value);
        return Arguments.Unwrap(value) as Tagger
            ?? Tagger.Find(Arguments.ToText(value))
            ?? Tagger.Resolve(Arguments.ToText(value), FilePaths.Resolve(session, value));
    }
}
