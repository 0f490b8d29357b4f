namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosPhrase", DefaultParameterSetName = nameof(Type))]
[OutputType(typeof(Phrase))]
public sealed class GetPosPhraseCommand : SentenceCmdlet
{
    private PhrasePattern[] patterns = [];

    [Parameter(Position = 0, ParameterSetName = nameof(Type))]
    public PhraseType[] Type { get; set; } = [PhraseType.Noun];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Pattern))]
    public string? Pattern { get; set; }

    private protected override void Begin() =>
        patterns = Pattern is null ? [.. Type.Distinct().Select(PhrasePattern.Of)] : [new PhrasePattern(Pattern)];

    private protected override IEnumerable ResultsOf(Sentence sentence) =>
        patterns.SelectMany(pattern => pattern.Find(sentence)).OrderBy(static phrase => phrase.Index);
}
