using System.Collections.ObjectModel;

namespace PosTools.PowerShell.Binding;

/// <summary>Runs users' script blocks for the library.</summary>
internal static class ScriptFunction
{
    public const string UsualName = "ScriptBlock";

    private const int WordsQuoted = 10;

    public static Func<IReadOnlyList<string>, IEnumerable<string>> Of(ScriptBlock script) =>
        words => Invoke(script, [.. words]);

    /// <summary>Gives what the script makes of the record, which is in <c>$_</c>.</summary>
    public static object? Select(ScriptBlock script, object record)
    {
        try
        {
            Collection<PSObject> output = script.InvokeWithContext(
                functionsToDefine: null,
                [new PSVariable("_", record)],
                [record]
            );
            return output.Count == 1 ? output[0] : output;
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            string message = $"The script block of -Property failed: {error.Message}";
            throw new PosToolsException(message, error) { RepeatKey = message };
        }
    }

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
