using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosPhrase", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Phrase))]
public sealed class GetPosPhraseCommand : SentenceCmdlet<Phrase>
{
    private readonly HashSet<string> warnings = [];
    private PhrasePattern[] patterns = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter(Position = 0)]
    [Alias("T")]
    public PhraseType[] Type { get; set; } = [PhraseType.Noun];

    [Parameter]
    [Alias("P", "Pa", "Pat")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(NoCompleter))]
    public string? Pattern { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Context { get; set; }

    private protected override void Begin()
    {
        if (Pattern is not null && IsBound(nameof(Type)))
        {
            throw new PosToolsException("Give either -Type or -Pattern, not both.");
        }

        patterns = Pattern is null ? [.. Type.Distinct().Select(PhrasePattern.Of)] : [new PhrasePattern(Pattern)];
        base.Begin();
    }

    private protected override IReadOnlyList<Phrase> ResultsOf(Sentence sentence)
    {
        IEnumerable<Phrase> phrases = patterns.SelectMany(pattern => pattern.FindInContext(sentence, Context));
        return [.. phrases.OrderBy(static phrase => phrase.Index)];
    }

    private protected override void Write(Sentence sentence, IReadOnlyList<Phrase> results)
    {
        foreach (string warning in patterns.SelectMany(pattern => pattern.WarningsFor(sentence)))
        {
            if (warnings.Add(warning))
            {
                WriteWarning(warning);
            }
        }

        WriteAll(results.Select(TableViews.Choose));
    }
}
