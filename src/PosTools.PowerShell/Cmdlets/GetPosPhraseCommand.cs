using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosPhrase", DefaultParameterSetName = nameof(Type))]
[OutputType(typeof(Phrase))]
public sealed class GetPosPhraseCommand : SentenceCmdlet
{
    private readonly HashSet<string> warnings = [];
    private PhrasePattern[] patterns = [];

    [Parameter(Position = 0, ParameterSetName = nameof(Type))]
    public PhraseType[] Type { get; set; } = [PhraseType.Noun];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Pattern))]
    [ArgumentCompleter(typeof(NoCompleter))]
    public string? Pattern { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Context { get; set; }

    private protected override void Begin() =>
        patterns = Pattern is null ? [.. Type.Distinct().Select(PhrasePattern.Of)] : [new PhrasePattern(Pattern)];

    private protected override IEnumerable ResultsOf(Sentence sentence)
    {
        foreach (string warning in patterns.SelectMany(pattern => pattern.WarningsFor(sentence)))
        {
            if (warnings.Add(warning))
            {
                WriteWarning(warning);
            }
        }

        IEnumerable<Phrase> phrases = patterns.SelectMany(pattern => pattern.FindInContext(sentence, Context));
        return phrases.OrderBy(static phrase => phrase.Index).Select(TableViews.Choose);
    }
}
