using PosTools.Answers.Phrases;
using PosTools.Ground.Checks;

namespace PosTools;

/// <summary>
/// A pattern over tags, words and lemmas. docs/syntax.md describes the language. Matching is linear in the text.
/// </summary>
public sealed class PhrasePattern
{
    private const string UserPatternType = "Pattern";

    private const string Modifier = "(ADV* ADJ | NUM | NOUN | PROPN)";
    private const string HyphenatedPart = "(<HYPH> (ADJ | NUM | NOUN | PROPN | VERB | ADP))";
    private const string Modifiers = $"({Modifier} {HyphenatedPart}* (<POS> | CCONJ ADJ)?)*";
    private const string Noun = "(NOUN | PROPN)";
    private const string PlainNounPhrase = $"(DET* | <PRP$> | <WP$>) {Modifiers} {Noun} (<HYPH> {Noun})* NUM?";
    private const string ParticipleNounPhrase = $"(DET | <PRP$>) ADV* (<VBN> | <VBG>) {Modifiers} {Noun}";
    private const string Pronoun = "PRON & !<PRP$> & !<EX> & !<WDT> & !<WP$>";
    private const string NounPhrase = $"{PlainNounPhrase} | {ParticipleNounPhrase} | {Pronoun}";

    private const string Helper = "(AUX (ADV | PART & !<POS>)*)";
    private const string VerbPhrase = $"<TO>? {Helper}* (VERB <RP>? | AUX (\"not\" | \"n't\")?)";
    private const string PrepositionPhrase = $"(ADP & !<RP>)+ ({NounPhrase} | NUM+)";

    /// <summary>In the order of <see cref="PhraseType"/>.</summary>
    private static readonly Lazy<PhrasePattern>[] BuiltIn =
    [
        new(static () => new PhrasePattern(NounPhrase, nameof(PhraseType.Noun))),
        new(static () => new PhrasePattern(VerbPhrase, nameof(PhraseType.Verb))),
        new(static () => new PhrasePattern(PrepositionPhrase, nameof(PhraseType.Preposition))),
    ];

    private readonly PatternAutomaton automaton;
    private readonly string type;

    /// <summary>Reads a pattern.</summary>
    /// <param name="pattern">Such as <c>DET? ADJ* NOUN+</c>.</param>
    /// <exception cref="PosToolsException">The pattern is bad. The message gives the position.</exception>
    public PhrasePattern(string pattern)
        : this(Guard.NotNull(pattern), UserPatternType) { }

    private PhrasePattern(string pattern, string type)
    {
        automaton = new PatternParser(pattern).Parse();
        this.type = type;
    }

    /// <summary>The built-in pattern for a kind of phrase.</summary>
    public static PhrasePattern Of(PhraseType type) => BuiltIn[(int)type].Value;

    /// <summary>Finds the matches from left to right, each as long as it can be. They do not overlap.</summary>
    /// <param name="sentence">A tagged sentence.</param>
    /// <exception cref="PosToolsException">The pattern is built in, and the words have only custom tags.</exception>
    public IReadOnlyList<Phrase> Find(Sentence sentence)
    {
        Token[] tokens = WithUniversalTags(Guard.NotNull(sentence)).Words;
        int[] ends = automaton.LongestMatchEnds(tokens);
        var phrases = new List<Phrase>();
        int start = 0;
        while (start < tokens.Length)
        {
            int length = ends[start] - start;
            if (length <= 0)
            {
                start++;
                continue;
            }

            var words = new Token[length];
            Array.Copy(sentence.Words, start, words, 0, length);
            phrases.Add(new Phrase(type, words, sentence));
            start += length;
        }

        return phrases;
    }

    private Sentence WithUniversalTags(Sentence sentence)
    {
        bool hasThem = Array.TrueForAll(sentence.Words, static token =>
            token.UniversalTag is not null || !token.IsTagged
        );
        if (hasThem)
        {
            return sentence;
        }

        bool canConvert = Array.TrueForAll(sentence.Words, static token => token.NativeSet != TagSet.Custom);
        if (canConvert)
        {
            return new TagConverter(TagSet.Universal).Convert(sentence);
        }

        // A user's pattern may well be written in the custom tags.
        if (type == UserPatternType)
        {
            return sentence;
        }

        throw new PosToolsException(
            $"{type} phrases are found from Universal tags, but these words have custom tags. "
                + "Give a pattern over your own tags."
        );
    }
}
