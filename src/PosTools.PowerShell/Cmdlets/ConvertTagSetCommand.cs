using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Convert, "TagSet", DefaultParameterSetName = nameof(To))]
[OutputType(typeof(Token), typeof(Sentence), typeof(string))]
public sealed class ConvertTagSetCommand : PosCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(To))]
    [Parameter(Position = 0, ParameterSetName = nameof(Map))]
    [ValidateSet("Penn", "Universal", "Universal12")]
    public string? To { get; set; }

    [Parameter]
    [ValidateSet("Penn", "Universal", "Universal12", "Brown", "Claws5", "Claws7")]
    public string? From { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Map))]
    public object? Map { get; set; }

    [Parameter(ParameterSetName = nameof(Map))]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter(ValueFromPipeline = true)]
    [ArgumentCompleter(typeof(TagCompleter))]
    public PSObject? InputObject { get; set; }

    private TagConverter Converter { get; set; } = null!;

    private SentenceInput Sentences => field ??= new SentenceInput(WriteSentence, WriteTokens);

    private protected override void Begin() => Converter = CreateConverter();

    private protected override void Process() => Attempt(InputObject, Read);

    private protected override void End() => Sentences.Flush();

    private void Read()
    {
        IList items = InputObject?.BaseObject as IList ?? new[] { InputObject?.BaseObject };
        List<object?> values = [.. items.Cast<object?>().Select(Arguments.Unwrap)];
        if (!values.TrueForAll(static value => value is string))
        {
            Sentences.Add(InputObject);
            return;
        }

        Sentences.Flush();
        WriteAll(values.Cast<string>().Select(Converter.Convert));
    }

    private void WriteSentence(Sentence sentence) => WriteObject(Converter.Convert(sentence));

    private void WriteTokens(Sentence sentence) =>
        WriteAll(Converter.Convert(sentence).Words.Select(TableViews.Choose));

    private TagConverter CreateConverter()
    {
        TagSet to = Arguments.ToTagSet(To) ?? TagSet.Custom;
        TagConverter converter = Map is null ? new TagConverter(to) : new TagConverter(ToPairs(Map), to);
        converter.From = Arguments.ToTagSet(From);
        converter.Warning = WriteWarning;
        return converter;
    }

    private IEnumerable<KeyValuePair<string, string>> ToPairs(object map)
    {
        if (Arguments.ToPairs(map, "From", "To") is { } pairs)
        {
            return pairs;
        }

        return TagConverter.ReadMap(FilePaths.Resolve(SessionState, map), Encoding, WriteWarning);
    }
}
