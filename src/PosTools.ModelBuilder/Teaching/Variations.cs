using PosTools.Infrastructure.Numerics;
using PosTools.ModelBuilder.Dictionary;

namespace PosTools.ModelBuilder.Teaching;

/// <summary>
/// Makes new sentences from labelled ones by changes that keep the labels true. Edited prose seldom gives an order, a
/// headline, an unknown name or a word in its rarer class, and a model that never meets them goes by habit.
/// </summary>
internal sealed class Variations
{
    private const int ShortestSentence = 3;
    private const int LongestSentence = 16;
    private const int LongestClause = 9;

    // How often each change is tried.
    private const double OrderShare = 0.25;
    private const double JoinShare = 0.3;
    private const double NameShare = 0.5;
    private const double BareNounShare = 0.4;
    private const double TimeShare = 0.2;
    private const double VerbShare = 0.7;
    private const double NounShare = 0.5;
    private const double PossessorShare = 0.02;
    private const double HeadlineShare = 0.1;
    private const double NoStopShare = 0.15;

    /// <summary>Of the nouns that end a phrase, the share whose substitute can be an adjective.</summary>
    private const double AdjectiveShare = 0.3;

    private static readonly string[] TimeNouns =
    [
        "week",
        "night",
        "year",
        "month",
        "summer",
        "weekend",
        "time",
        "spring",
    ];

    private readonly ClassNames names;
    private readonly Substitutes substitutes;
    private readonly List<Lesson> sentences;
    private readonly List<Lesson> orders;
    private readonly List<Lesson> possessors;
    private readonly ILookup<string, Lesson> predicates;
    private readonly string[] rareNames;

    public Variations(IReadOnlyList<Lesson> source, ClassNames names, WordNet wordNet)
    {
        this.names = names;
        List<Lesson> whole = [.. source.Where(static lesson => lesson.Words[^1] is "." or "!")];
        sentences = whole.FindAll(lesson => IsShort(lesson) && Places(lesson, IsVerb).Any());
        orders = [.. whole.SelectMany(OrdersIn).Where(IsShort)];
        possessors = [.. whole.SelectMany(EndingAtPossessor)];
        predicates = sentences
            .Concat(orders)
            .Where(IsOneClause)
            .Select(lesson => lesson[Places(lesson, IsVerb).First()..])
            .ToLookup(predicate => Penn(predicate, 0));

        var words = source.SelectMany(static lesson => lesson.Words.Zip(lesson.Beliefs));
        ILookup<string, string> tagsOfWord = words.ToLookup(
            static word => word.First,
            word => names.UniversalOf(word.Second.Best)
        );
        rareNames = [.. tagsOfWord.Where(word => IsUnknownName(word, wordNet)).Select(static word => word.Key)];
        substitutes = new Substitutes(wordNet, [.. tagsOfWord.Where(IsFunctionWord).Select(static word => word.Key)]);
    }

    public Lesson Next(SeededRandom random)
    {
        bool Chance(double share) => random.NextFraction() < share;
        if (Chance(PossessorShare))
        {
            return Pick(possessors, random);
        }

        Lesson lesson = Pick(Chance(OrderShare) ? orders : sentences, random);
        lesson = Chance(JoinShare) ? WithSecondVerb(lesson, random) : lesson;
        lesson = Chance(NameShare) ? WithName(lesson, random) : lesson;
        lesson = Chance(VerbShare) ? WithOtherVerb(lesson, random) : lesson;
        lesson = Chance(NounShare) ? WithOtherNoun(lesson, random) : lesson;
        lesson = Chance(BareNounShare) ? WithBareSubject(lesson, random) : lesson;
        lesson = Chance(TimeShare) ? WithTime(lesson, random) : lesson;
        if (Chance(HeadlineShare))
        {
            return AsHeadline(lesson);
        }

        lesson = Chance(NoStopShare) ? lesson[..^1] : lesson;
        return lesson with { Words = [Capitalized(lesson.Words[0]), .. lesson.Words[1..]] };
    }

    private static T Pick<T>(IReadOnlyList<T> items, SeededRandom random) => items[random.Next(items.Count)];

    private static string Capitalized(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    private static bool IsShort(Lesson lesson) => lesson.Length is >= ShortestSentence and <= LongestSentence;

    private static bool IsUnknownName(IGrouping<string, string> word, WordNet wordNet)
    {
        bool looksLikeName = word.Key.Length > 2 && char.IsUpper(word.Key[0]) && word.Key.Skip(1).All(char.IsLower);
        bool isCommonWord = wordNet.ClassesOf(word.Key) is not (WordClasses.None or WordClasses.Name);
        return looksLikeName && !isCommonWord && word.All(static tag => tag == "PROPN");
    }

    private static bool IsFunctionWord(IGrouping<string, string> word)
    {
        int closedUses = word.Count(static tag => tag is "AUX" or "ADP" or "DET" or "PRON" or "SCONJ" or "NUM");
        return 3 * closedUses > word.Count();
    }

    private static IEnumerable<int> Places(Lesson lesson, Func<Lesson, int, bool> fits) =>
        Enumerable.Range(0, lesson.Length).Where(place => fits(lesson, place));

    private string Penn(Lesson lesson, int place) =>
        place >= 0 && place < lesson.Length ? names.PennOf(lesson.Beliefs[place].Best) : string.Empty;

    private bool IsVerb(Lesson lesson, int place) => Penn(lesson, place).StartsWith('V');

    private bool IsNoun(Lesson lesson, int place) => Penn(lesson, place) is "NN" or "NNS";

    /// <summary>A verb that is no auxiliary, in a form that a noun can have too.</summary>
    private bool IsPlainVerb(Lesson lesson, int place)
    {
        bool isFullVerb = names.UniversalOf(lesson.Beliefs[place].Best) == "VERB";
        bool isIrregular = lesson.Words[place].ToLowerInvariant() is "is" or "are" or "be" or "'s" or "let";
        return isFullVerb && !isIrregular && Penn(lesson, place) is "VB" or "VBP" or "VBZ";
    }

    private bool IsOneClause(Lesson lesson) =>
        lesson.Length <= LongestClause
        && Places(lesson, IsVerb).ToArray() is [int verb]
        && IsPlainVerb(lesson, verb)
        && !Places(lesson, (_, place) => Penn(lesson, place) is "CC" or "MD").Any();

    /// <summary>"You must sign the form." holds "Sign the form."</summary>
    private IEnumerable<Lesson> OrdersIn(Lesson lesson)
    {
        IEnumerable<int> verbs = Places(lesson, IsPlainVerb).Where(place => Penn(lesson, place) == "VB");
        return verbs.Select(place => lesson[place..]);
    }

    /// <summary>"It was the workers' idea." holds "It was the workers'."</summary>
    private IEnumerable<Lesson> EndingAtPossessor(Lesson lesson)
    {
        IEnumerable<int> marks = Places(lesson, (_, place) =>
            lesson.Words[place] == "'" && Penn(lesson, place) == "POS"
        );
        return marks.Select(mark => lesson[Math.Max(0, mark - LongestClause)..(mark + 1)].Then(lesson[^1..]));
    }

    /// <summary>Adds "and" and another sentence's predicate in the same tense.</summary>
    private Lesson WithSecondVerb(Lesson lesson, SeededRandom random)
    {
        if (!IsOneClause(lesson))
        {
            return lesson;
        }

        var alike = (IList<Lesson>)predicates[Penn(lesson, Places(lesson, IsVerb).First())];
        Lesson predicate = alike[random.Next(alike.Count)];
        predicate = predicate.With(0, substitutes.NounOrVerb(Penn(predicate, 0), random), predicate.Beliefs[0].Best);
        return lesson[..^1].Then(Lesson.Certain(["and"], [names.ClassOf("CC", "CCONJ")])).Then(predicate);
    }

    /// <summary>Puts a name that the model will hardly know in place of a pronoun.</summary>
    private Lesson WithName(Lesson lesson, SeededRandom random)
    {
        bool IsSingular(Lesson _, int place) =>
            Penn(lesson, place) == "PRP"
            && lesson.Words[place].ToLowerInvariant()
                is "he"
                    or "she"
                    or "it"
                    or "him"
                    or "her"
                    or "me"
                    or "us"
                    or "them";
        int[] places = [.. Places(lesson, IsSingular)];
        return places.Length == 0
            ? lesson
            : lesson.With(Pick(places, random), Pick(rareNames, random), names.ClassOf("NNP", "PROPN"));
    }

    private Lesson WithOtherVerb(Lesson lesson, SeededRandom random)
    {
        int[] places = [.. Places(lesson, IsPlainVerb)];
        if (places.Length == 0)
        {
            return lesson;
        }

        // After "to" or a modal any word is plainly a verb, so the first other place is the one to learn from.
        int place = places.FirstOrDefault(place => Penn(lesson, place - 1) is not ("TO" or "MD"), places[0]);
        return lesson.With(place, substitutes.NounOrVerb(Penn(lesson, place), random), lesson.Beliefs[place].Best);
    }

    private Lesson WithOtherNoun(Lesson lesson, SeededRandom random)
    {
        int[] places = [.. Places(lesson, IsNoun)];
        if (places.Length == 0)
        {
            return lesson;
        }

        int place = Pick(places, random);
        string tag = Penn(lesson, place);
        bool isWholePhrase = Penn(lesson, place - 1) is "DT" or "PRP$" && !IsNoun(lesson, place + 1);
        bool mayBeAdjective = isWholePhrase && random.NextFraction() < AdjectiveShare;
        string noun = mayBeAdjective ? substitutes.NounOrAdjective(tag, random) : substitutes.NounOrVerb(tag, random);
        return lesson.With(place, noun, names.ClassOf(tag, "NOUN"));
    }

    /// <summary>
    /// Drops the first article, so that a common noun starts the sentence and has a capital like a name.
    /// </summary>
    private Lesson WithBareSubject(Lesson lesson, SeededRandom random)
    {
        if (Penn(lesson, 0) != "DT" || !IsNoun(lesson, 1))
        {
            return lesson;
        }

        string tag = Penn(lesson, 1);
        return lesson[1..].With(0, substitutes.Noun(tag, random), names.ClassOf(tag, "NOUN"));
    }

    /// <summary>
    /// A phrase of time straight after the last noun, which then looks like an adjective of the time.
    /// </summary>
    private Lesson WithTime(Lesson lesson, SeededRandom random)
    {
        int last = lesson.Length - 2;
        if (Penn(lesson, last) != "NN" || Penn(lesson, last - 1) is not ("DT" or "PRP$"))
        {
            return lesson;
        }

        int noun = names.ClassOf("NN", "NOUN");
        string[] words =
        [
            substitutes.NounOrAdjective("NN", random),
            Pick(["last", "next"], random),
            Pick(TimeNouns, random),
        ];
        return lesson[..last].Then(Lesson.Certain(words, [noun, names.ClassOf("JJ", "ADJ"), noun])).Then(lesson[^1..]);
    }

    /// <summary>Capitals on all but the small words, and no full stop.</summary>
    private Lesson AsHeadline(Lesson lesson)
    {
        bool IsSmall(int place) => place > 0 && Penn(lesson, place) is "DT" or "IN" or "TO" or "CC" or "POS";
        string[] words = [.. lesson.Words.Select((word, place) => IsSmall(place) ? word : Capitalized(word))];
        return (lesson with { Words = words })[..^1];
    }
}
