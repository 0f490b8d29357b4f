using System.Management.Automation.Language;

namespace PosTools.PowerShell.Binding;

/// <summary>
/// Completes from a list, and quotes the values that PowerShell would otherwise misread, such as <c>PRP$</c>.
/// </summary>
internal abstract class ListCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        string typed = wordToComplete.Trim('\'', '"');
        return Choices(fakeBoundParameters)
            .Where(choice => choice.Value.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Select(static choice => new CompletionResult(
                Quote(choice.Value),
                choice.Value,
                CompletionResultType.ParameterValue,
                choice.Hint
            ));
    }

    protected abstract IEnumerable<(string Value, string Hint)> Choices(IDictionary boundParameters);

    private static string Quote(string value)
    {
        bool isBareWord = char.IsLetter(value[0]) && value.All(static c => char.IsLetterOrDigit(c) || c == '-');
        return isBareWord ? value : "'" + CodeGeneration.EscapeSingleQuotedStringContent(value) + "'";
    }
}

internal sealed class TaggerCompleter : ListCompleter
{
    protected override IEnumerable<(string, string)> Choices(IDictionary boundParameters) =>
        Tagger.BuiltIn.Select(static tagger => (tagger.Name, tagger.TrainingData));
}

internal sealed class ParserCompleter : ListCompleter
{
    protected override IEnumerable<(string, string)> Choices(IDictionary boundParameters) =>
        Parser.BuiltInNames.Select(static name => (name, name));
}

internal sealed class TagCompleter : ListCompleter
{
    protected override IEnumerable<(string, string)> Choices(IDictionary boundParameters)
    {
        string setName = Arguments.ToText(boundParameters["TagSet"] ?? boundParameters["From"]);
        TagSet set = Arguments.ToTagSet(setName) ?? TagSet.Penn;
        return TagInfo.All(set).Select(static tag => (tag.Tag, tag.Description));
    }
}

internal sealed class EncodingCompleter : ListCompleter
{
    protected override IEnumerable<(string, string)> Choices(IDictionary boundParameters) =>
        EncodingArgumentAttribute.Names.Select(static name => (name, name));
}

internal sealed class TimeZoneCompleter : ListCompleter
{
    protected override IEnumerable<(string, string)> Choices(IDictionary boundParameters) =>
        TimeZoneInfo.GetSystemTimeZones().Select(static zone => (zone.Id, zone.DisplayName));
}

/// <summary>Offers nothing, where PowerShell would otherwise offer file names.</summary>
internal sealed class NoCompleter : ListCompleter
{
    protected override IEnumerable<(string, string)> Choices(IDictionary boundParameters) => [];
}
