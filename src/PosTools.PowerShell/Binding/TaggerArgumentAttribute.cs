namespace PosTools.PowerShell.Binding;

/// <summary>Lets a parameter take a built-in tagger's name, a tagger, a script block, or a model file's path.</summary>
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
        switch (Arguments.Unwrap(value))
        {
            case Tagger tagger:
                return tagger;
            case ScriptBlock script:
                return Tagger.FromFunction(ScriptFunction.Of(script), name: ScriptFunction.UsualName);
            default:
                string name = Arguments.ToText(value);
                return Tagger.Find(name) ?? Tagger.LoadNamed(name, FilePaths.Resolve(session, value));
        }
    }
}
