using PosTools.Ground.Numerics;
using PosTools.Parts.Linear;
using PosTools.Parts.Parsing;
using static PosTools.Parts.Parsing.ParseWords;

namespace PosTools.Algorithms.GraphParsing;

/// <summary>What the graph parser sees of one possible arc (after McDonald et al. 2005). Saved models depend on the order of the features.</summary>
internal sealed class ArcFeatures
{
    private const int MostBetween = 12;

    private readonly ParseWords words;

    /// <summary>The function word that opens each word's phrase, such as its preposition. A first-order model cannot see that arc.</summary>
    private readonly int[] opener;

    /// <summary>Each word's coarse tag as a small number.</summary>
    private readonly int[] classOf;

    public ArcFeatures(ParseWords words)
    {
        this.words = words;
        opener = CollectionHelpers.Filled(words.Count + 2, words.None);
        var numbers = new Dictionary<uint, int>();
        classOf = Array.ConvertAll(words.Coarse, tag =>
            numbers.TryAdd(tag.Hash, numbers.Count) ? numbers.Count - 1 : numbers[tag.Hash]
        );
        for (int word = 1; word <= words.Count; word++)
        {
            bool isVerb = words.Coarse[word].Text is "VERB" or "AUX";
            int at = word - 1;
            while (
                at > word - 8
                && words.Coarse[at].Text is { } tag
                && (
                    tag is "DET" or "ADJ" or "NUM" or "ADV" or "NOUN" or "PROPN"
                    || words.Tag[at].Text == "PRP$PRON"
                    || (isVerb && tag is "PRON" or "AUX")
                )
            )
            {
                at--;
            }

            opener[word] = words.At(at);
        }
    }

    public void Describe(int h, int d, FeatureList features)
    {
        (Atom[] w, Atom[] t, Atom[] c, Atom[] stem) = (words.Word, words.Tag, words.Coarse, words.Stem);
        (int beforeH, int afterH, int beforeD, int afterD) = (
            words.At(h - 1),
            words.At(h == 0 ? 0 : h + 1),
            words.At(d - 1),
            words.At(d + 1)
        );
        Atom side = Atom.Of(h < d),
            span = h == 0 ? Atom.Edge : Distance(h, d);
        Atom fine = t[h] & t[d] & side,
            coarse = c[h] & c[d] & side,
            far = c[h] & c[d] & span,
            dOpener = w[opener[d]];

        // Counting the nearer words that look like the head or the dependent stands in for knowing their siblings.
        (int likeHead, int likeDependent, ulong seen) = (0, 0, 0);
        features.Clear();
        for (int at = Math.Min(h, d) + 1, end = Math.Max(h, d), added = 0; at < end && (h > 0 || at < 60); at++)
        {
            likeHead += classOf[at] == classOf[h] ? 1 : 0;
            likeDependent += classOf[at] == classOf[d] ? 1 : 0;
            if ((seen & (1UL << classOf[at])) == 0 && added++ < MostBetween)
            {
                seen |= 1UL << classOf[at];
                features.Add(1000, "between", coarse & c[at]);
            }
        }

        Atom likes = Number(Math.Min(3, likeHead)),
            punctuation = words.PunctuationBetween(h, d),
            verbs = words.VerbsBetween(h, d);
        features.Add(fine, t[h] & t[d] & span, w[h] & span, w[d] & span, t[h] & span, t[d] & span);
        features.Add(
            w[h] & t[d] & side,
            t[h] & w[d] & side,
            stem[h] & stem[d] & side,
            stem[h] & far,
            w[d] & far,
            w[h] & w[d] & side
        );
        features.Add(
            fine & t[afterH] & t[beforeD],
            fine & t[beforeH] & t[beforeD],
            fine & t[afterH] & t[afterD],
            fine & t[beforeH] & t[afterD],
            far & c[afterH] & c[beforeD],
            far & c[beforeH] & c[afterD]
        );
        features.Add(
            fine & t[beforeH],
            fine & t[afterH],
            fine & t[beforeD],
            fine & t[afterD],
            coarse & w[afterH],
            coarse & w[beforeD]
        );
        features.Add(
            coarse & w[beforeH],
            coarse & w[afterD],
            coarse & c[afterD] & c[words.At(d + 2)],
            coarse & c[beforeD] & c[words.At(d - 2)],
            coarse & c[afterH] & c[words.At(h == 0 ? 0 : h + 2)],
            coarse & c[beforeH] & c[words.At(h - 2)]
        );
        features.Add(
            fine & likes,
            coarse & likes & Number(Math.Min(3, likeDependent)),
            fine & verbs,
            far & punctuation,
            coarse & verbs & punctuation,
            w[d] & c[h] & side & likes
        );
        features.Add(
            fine & dOpener,
            stem[h] & dOpener & c[d] & side,
            coarse & dOpener & likes & verbs,
            far & dOpener,
            coarse & w[opener[h]] & dOpener,
            fine & w[opener[h]]
        );
    }
}
