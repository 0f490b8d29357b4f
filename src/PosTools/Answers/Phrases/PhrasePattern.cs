using PosTools.Answers.Phrases;
using PosTools.Ground.Checks;

namespace PosTools;

/// <summary>A pattern over tags, words and lemmas. docs/syntax.md describes the language. Matching is linear in the text.</summary>
public sealed class PhrasePattern
{
    private const string Modifiers =
        "((ADV* ADJ | NUM | NOUN | PROPN) (<HYPH> (ADJ | NUM | NOUN | PROPN | VERB | ADP))* (<POS> | CCONJ ADJ)?)*";
    private const string NounPhrase =
        $"(DET* | <PRP$> | <WP$>) {Modifiers} (NOUN | PROPN) (<HYPH> (NOUN | PROPN))* NUM? | (DET | <PRP$>) ADV* (<VBN> | <VBG>) {Modifiers} (NOUN | PROPN) | PRON & !<PRP$> & !<EX> & !<WDT> & !<WP$>";

    private static readonly Lazy<PhrasePattern>[] BuiltIn =
    [
        new(static () => new PhrasePattern(NounPhrase, nameof(PhraseType.Noun))),
        new(static () =>
            new PhrasePattern(
                "<TO>? (AUX (ADV | PART & !<POS>)*)* (VERB <RP>? | AUX (\"not\" | \"n't\")?)",
                nameof(PhraseType.Verb)
            )
        ),
        new(static () => new PhrasePattern($"(ADP & !<RP>)+ ({NounPhrase} | NUM+)", nameof(PhraseType.Preposition))),
    ];

    private readonly PatternAutomaton automaton;
    private readonly string type;

    /// <summary>Reads a pattern. A bad one is reported with its position.</summary>
    public PhrasePattern(string pattern)
        : this(Guard.NotNull(pattern), "Pattern") { }

    private PhrasePattern(string pattern, string type) =>
        (automaton, this.type) = (new PatternParser(pattern).Parse(), type);

    /// <summary>The built-in pattern for a kind of phrase.</summary>
    public static PhrasePattern Of(PhraseType type) => BuiltIn[(int)type].Value;

    /// <summary>Finds the matches from left to right, each as long as it can be. They do not overlap.</summary>
    public IReadOnlyList<Phrase> Find(Sentence sentence)
    {
        Token[] tokens = WithUniversalTags(Guard.NotNull(sentence)).Words;
        int[] ends = automaton.LongestMatchEnds(tokens);
        var phrases = new List<Phrase>();
        for (int start = 0; start < tokens.Length; start = Math.Max(start + 1, ends[start]))
        {
            if (ends[start] > start)
            {
                var words = new Token[ends[start] - start];
                Array.Copy(sentence.Words, start, words, 0, words.Length);
                phrases.Add(new Phrase(type, words, sentence));
            }
        }

        return phrases;
    }

    private Sentence WithUniversalTags(Sentence sentence) =>
        Array.TrueForAll(sentence.Words, static token => token.UniversalTag is not null || !token.IsTagged) ? sentence
        : Array.TrueForAll(sentence.Words, static token => token.NativeSet != TagSet.Custom)
            ? new TagConverter(TagSet.Universal).Convert(sentence)
        : type == "Pattern" ? sentence
        : throw new PosToolsException(
            $"{type} phrases are found from Universal tags, but these words have custom tags. Give a pattern over your own tags."
        );
}
