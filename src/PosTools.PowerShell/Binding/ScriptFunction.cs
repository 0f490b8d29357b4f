namespace PosTools.PowerShell.Binding;

/// <summary>Turns a script block into a function from a sentence's words to their tags.</summary>
internal static class ScriptFunction
{
    public const string UsualName = "ScriptBlock";

    private const int WordsQuoted = 10;

    public static Func<IReadOnlyList<string>, IEnumerable<string>> Of(ScriptBlock script) =>
        words => Invoke(script, [.. words]);

    /// <summary>The words are both the first argument and <c>$_</c>.</summary>
    private static List<string> Invoke(ScriptBlock script, string[] words)
    {
        try
        {
            IEnumerable<PSObject> output = script.InvokeWithContext(
                functionsToDefine: null,
                [new PSVariable("_", words)],
                [words]
            );
            return [.. output.SelectMany(Flatten).Select(Arguments.ToText)];
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            string start = string.Join(" ", words.Take(WordsQuoted));
            throw new PosToolsException($"The tagger's script block failed on '{start}': {error.Message}", error);
        }
    }

    private static IEnumerable<object?> Flatten(PSObject? item) =>
        item?.BaseObject is IList items ? items.Cast<object?>() : [item];
}
