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
    [ValidateSet("Penn", "Universal", "Universal12", "Brown")]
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

    private TagConverter Converter => field ??= CreateConverter();

    private SentenceInput Sentences =>
        field ??= new SentenceInput(
            (sentence, asTokens) =>
                WriteAll(
                    asTokens
                        ? Converter.Convert(sentence).Words.Select(TableViews.Choose)
                        : new[] { Converter.Convert(sentence) }
                )
        );

    private protected override void Begin() => _ = Converter;

    private protected override void Process() => Attempt(InputObject, () =>
        {
            if (
                InputObject?.BaseObject is string
                || (
                    InputObject?.BaseObject is IList items
                    && items.Cast<object>().All(static item => Arguments.Unwrap(item) is string)
                )
            )
            {
                Sentences.Flush();
                WriteAll(
                    (InputObject.BaseObject as IList ?? new[] { InputObject.BaseObject })
                        .Cast<object>()
                        .Select(tags => Converter.Convert(Arguments.ToText(tags)))
                );
            }
            else
            {
                Sentences.Add(InputObject);
            }
        });

    private protected override void End() => Sentences.Flush();

    private TagConverter CreateConverter()
    {
        TagSet to = Arguments.ToTagSet(To) ?? TagSet.Custom;
        TagConverter converter = Map is null
            ? new(to)
            : new(
                Arguments.ToPairs(Map, "From", "To")?.AsEnumerable()
                    ?? TagConverter.ReadMap(FilePaths.Resolve(SessionState, Map), Encoding, WriteWarning),
                to
            );
        (converter.From, converter.Warning) = (Arguments.ToTagSet(From), WriteWarning);
        return converter;
    }
}
