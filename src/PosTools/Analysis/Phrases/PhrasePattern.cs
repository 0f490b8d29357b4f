using PosTools.Analysis.Phrases;
using PosTools.Infrastructure.Checks;

namespace PosTools;

/// <summary>
/// A pattern over tags, words and lemmas. docs/syntax.md describes the language. Matching is linear in the text.
/// </summary>
public sealed class PhrasePattern
{
    private const string UserPatternType = "Pattern";

    private const string Modifier = "(ADV* ADJ | NUM | NOUN | PROPN)";

    // Hyphens make one word of any others. Only after a determiner can one that ends in a verb be no verb.
    private const string CompoundStart = "(!PUNCT <HYPH>)+";
    private const string Compound = $"({CompoundStart} (!PUNCT & !<VB> & !<VBP> & !<VBZ> & !<VBD>))";
    private const string Determined = $"(DET+ | <PRP$>) ADV* {CompoundStart} !PUNCT";

    private const string Modifiers = $"(({Modifier} | {Compound}) (<POS> | CCONJ ADJ)?)*";
    private const string Noun = "((NOUN | PROPN) (<HYPH> (NOUN | PROPN | ADP | DET))*)";
    private const string PlainNounPhrase = $"(DET* | <PRP$> | <WP$> | {Determined}) {Modifiers} {Noun} NUM?";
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
    private readonly List<string> bareNames;

    /// <summary>Reads a pattern.</summary>
    /// <param name="pattern">Such as <c>DET? ADJ* NOUN+</c>.</param>
    /// <exception cref="PosToolsException">The pattern is bad. The message gives the position.</exception>
    public PhrasePattern(string pattern)
        : this(Guard.NotNull(pattern), UserPatternType) { }

    private PhrasePattern(string pattern, string type)
    {
        var parser = new PatternParser(pattern);
        automaton = parser.Parse();
        bareNames = parser.BareNames;
        this.type = type;
    }

    private string[] Warnings => field ??= UnknownNames.WarningsFor(bareNames);

    /// <summary>The built-in pattern for a kind of phrase.</summary>
    public static PhrasePattern Of(PhraseType type) => BuiltIn[(int)type].Value;

    /// <summary>Finds the matches from left to right, each as long as it can be. They do not overlap.</summary>
    /// <param name="sentence">A tagged sentence.</param>
    /// <exception cref="PosToolsException">The pattern is built in, and the words have only custom tags.</exception>
    public IReadOnlyList<Phrase> Find(Sentence sentence) => FindInContext(sentence, context: 0);

    /// <summary>Finds the matches, each with the words round it.</summary>
    /// <param name="sentence">A tagged sentence.</param>
    /// <param name="context">
    /// The most words for <see cref="Phrase.Before"/> and for <see cref="Phrase.After"/>. With 0, they are null.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The context is negative.</exception>
    /// <exception cref="PosToolsException">The pattern is built in, and the words have only custom tags.</exception>
    public IReadOnlyList<Phrase> FindInContext(Sentence sentence, int context)
    {
        if (context < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(context), context, "The context cannot be negative.");
        }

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

            phrases.Add(PhraseAt(sentence, start, length, context));
            start += length;
        }

        return phrases;
    }

    /// <summary>
    /// A warning for each bare name that is no tag or kind. Custom and Brown tags may be anything, so a sentence with
    /// those gives none.
    /// </summary>
    internal IEnumerable<string> WarningsFor(Sentence sentence)
    {
        bool applies = Warnings.Length > 0 && Array.TrueForAll(sentence.Words, UnknownNames.HasStandardTags);
        return applies ? Warnings : [];
    }

    private static Token[] WordsAt(Sentence sentence, int start, int length)
    {
        var words = new Token[length];
        Array.Copy(sentence.Words, start, words, 0, length);
        return words;
    }

    private Phrase PhraseAt(Sentence sentence, int start, int length, int context)
    {
        Token[] words = WordsAt(sentence, start, length);
        if (context == 0)
        {
            return new Phrase(type, words, sentence);
        }

        int end = start + length;
        int countBefore = Math.Min(context, start);
        int countAfter = Math.Min(context, sentence.Words.Length - end);
        return new Phrase(type, words, sentence)
        {
            Before = Sentence.Join(WordsAt(sentence, start - countBefore, countBefore)),
            After = Sentence.Join(WordsAt(sentence, end, countAfter)),
        };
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
