using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Learning.Parsing;
using static PosTools.Learning.Parsing.ParseWords;

namespace PosTools.Algorithms.Parsers.GraphBased;

/// <summary>
/// What the graph parser sees of one possible arc (after McDonald et al. 2005). Saved models depend on the order of the
/// features.
/// </summary>
internal sealed class ArcFeatures
{
    private const uint BetweenTemplate = 1000;

    /// <summary>At most this many different tags between the two words become features.</summary>
    private const int MostBetween = 12;

    /// <summary>For an arc from the root, only the words before this position count as lying between.</summary>
    private const int RootReach = 60;

    /// <summary>A phrase's opener is looked for no further back than this.</summary>
    private const int OpenerReach = 8;

    private const int MostCountedLikes = 3;

    private readonly ParseWords words;

    /// <summary>
    /// The function word that opens each word's phrase, such as its preposition. A first-order model cannot see that
    /// arc.
    /// </summary>
    private readonly int[] opener;

    /// <summary>Each word's coarse tag as a small number.</summary>
    private readonly int[] classOf;

    public ArcFeatures(ParseWords words)
    {
        this.words = words;
        opener = CollectionHelpers.Filled(words.Count + 2, words.None);
        for (int position = 1; position <= words.Count; position++)
        {
            opener[position] = FindOpener(position);
        }

        classOf = new int[words.Coarse.Length];
        var numbers = new Dictionary<uint, int>();
        for (int position = 0; position < classOf.Length; position++)
        {
            uint hash = words.Coarse[position].Hash;
            numbers.TryAdd(hash, numbers.Count);
            classOf[position] = numbers[hash];
        }
    }

    public void Describe(int head, int dependent, FeatureList features)
    {
        Atom[] word = words.Word;
        Atom[] tag = words.Tag;
        Atom[] coarse = words.Coarse;
        Atom[] stem = words.Stem;
        int beforeHead = words.At(head - 1);
        int afterHead = After(head, 1);
        int beforeDependent = words.At(dependent - 1);
        int afterDependent = words.At(dependent + 1);
        Atom side = Atom.Of(head < dependent);
        Atom span = head == 0 ? Atom.Edge : Distance(head, dependent);
        Atom tagPair = tag[head] & tag[dependent] & side;
        Atom coarsePair = coarse[head] & coarse[dependent] & side;
        Atom pairAndSpan = coarse[head] & coarse[dependent] & span;
        Atom dependentOpener = word[opener[dependent]];
        Atom punctuation = words.PunctuationBetween(head, dependent);
        Atom verbs = words.VerbsBetween(head, dependent);

        features.Clear();
        (int likeHead, int likeDependent) = DescribeBetween(head, dependent, coarsePair, features);
        Atom likes = Number(Math.Min(MostCountedLikes, likeHead));

        // The two words.
        features.Add(
            tagPair,
            tag[head] & tag[dependent] & span,
            word[head] & span,
            word[dependent] & span,
            tag[head] & span,
            tag[dependent] & span
        );
        features.Add(
            word[head] & tag[dependent] & side,
            tag[head] & word[dependent] & side,
            stem[head] & stem[dependent] & side,
            stem[head] & pairAndSpan,
            word[dependent] & pairAndSpan,
            word[head] & word[dependent] & side
        );

        // Their neighbours.
        features.Add(
            tagPair & tag[afterHead] & tag[beforeDependent],
            tagPair & tag[beforeHead] & tag[beforeDependent],
            tagPair & tag[afterHead] & tag[afterDependent],
            tagPair & tag[beforeHead] & tag[afterDependent],
            pairAndSpan & coarse[afterHead] & coarse[beforeDependent],
            pairAndSpan & coarse[beforeHead] & coarse[afterDependent]
        );
        features.Add(
            tagPair & tag[beforeHead],
            tagPair & tag[afterHead],
            tagPair & tag[beforeDependent],
            tagPair & tag[afterDependent],
            coarsePair & word[afterHead],
            coarsePair & word[beforeDependent]
        );
        features.Add(
            coarsePair & word[beforeHead],
            coarsePair & word[afterDependent],
            coarsePair & coarse[afterDependent] & coarse[words.At(dependent + 2)],
            coarsePair & coarse[beforeDependent] & coarse[words.At(dependent - 2)],
            coarsePair & coarse[afterHead] & coarse[After(head, 2)],
            coarsePair & coarse[beforeHead] & coarse[words.At(head - 2)]
        );

        // What lies between them.
        features.Add(
            tagPair & likes,
            coarsePair & likes & Number(Math.Min(MostCountedLikes, likeDependent)),
            tagPair & verbs,
            pairAndSpan & punctuation,
            coarsePair & verbs & punctuation,
            word[dependent] & coarse[head] & side & likes
        );

        // The words that open their phrases.
        features.Add(
            tagPair & dependentOpener,
            stem[head] & dependentOpener & coarse[dependent] & side,
            coarsePair & dependentOpener & likes & verbs,
            pairAndSpan & dependentOpener,
            coarsePair & word[opener[head]] & dependentOpener,
            tagPair & word[opener[head]]
        );
    }

    /// <summary>
    /// Adds a feature for each coarse tag between the two words, and counts the words there that look like the head and
    /// like the dependent. The counts stand in for knowing their siblings.
    /// </summary>
    private (int LikeHead, int LikeDependent) DescribeBetween(
        int head,
        int dependent,
        Atom coarsePair,
        FeatureList features
    )
    {
        int likeHead = 0;
        int likeDependent = 0;
        ulong seenClasses = 0;
        int added = 0;
        int end = head == 0 ? Math.Min(dependent, RootReach) : Math.Max(head, dependent);
        for (int at = Math.Min(head, dependent) + 1; at < end; at++)
        {
            likeHead += classOf[at] == classOf[head] ? 1 : 0;
            likeDependent += classOf[at] == classOf[dependent] ? 1 : 0;
            ulong classBit = 1UL << classOf[at];
            if ((seenClasses & classBit) == 0 && added < MostBetween)
            {
                seenClasses |= classBit;
                added++;
                features.Add(BetweenTemplate, "between", coarsePair & words.Coarse[at]);
            }
        }

        return (likeHead, likeDependent);
    }

    /// <summary>The root has no neighbours.</summary>
    private int After(int head, int distance) => head == 0 ? words.None : words.At(head + distance);

    private int FindOpener(int position)
    {
        int at = position - 1;
        while (at > position - OpenerReach && IsInPhraseOf(position, at))
        {
            at--;
        }

        return words.At(at);
    }

    /// <summary>Whether an earlier word is of a kind that stands between a word and its opener.</summary>
    private bool IsInPhraseOf(int position, int earlier)
    {
        string? kind = words.Coarse[earlier].Text;
        if (kind is "DET" or "ADJ" or "NUM" or "ADV" or "NOUN" or "PROPN")
        {
            return true;
        }

        bool isPossessive = words.Tag[earlier].Text == "PRP$PRON";
        bool isVerbPhrase = words.Coarse[position].Text is "VERB" or "AUX";
        return isPossessive || (isVerbPhrase && kind is "PRON" or "AUX");
    }
}
