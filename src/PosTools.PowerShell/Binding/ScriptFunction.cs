using System.Collections.ObjectModel;
using PosTools.Reading.Input;

namespace PosTools.PowerShell.Binding;

/// <summary>Runs users' script blocks for the library.</summary>
internal static class ScriptFunction
{
    public const string UsualName = "ScriptBlock";

    private const int WordsQuoted = 10;

    public static Func<IReadOnlyList<string>, IEnumerable<string>> Of(ScriptBlock script) =>
        words => Invoke(script, [.. words]);

    /// <summary>Takes what -Property was given: names, dotted paths and script blocks.</summary>
    public static List<TextSelector> ToSelectors(object? property)
    {
        IEnumerable<object?> items = (Arguments.Unwrap(property) as IList ?? new[] { property }).Cast<object?>();
        return [.. items.Select(Arguments.Unwrap).OfType<object>().Select(ToSelector)];
    }

    private static TextSelector ToSelector(object item) =>
        item is ScriptBlock script
            ? new TextSelector(Name: null, record => Select(script, record))
            : new TextSelector(Arguments.ToText(item));

    /// <summary>Gives what the script makes of the record, which is in <c>$_</c>.</summary>
    private static object? Select(ScriptBlock script, object record)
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
