using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Text.Spelling;

namespace PosTools.Learning.Parsing;

/// <summary>A sentence's words as feature values. Position 0 is the root, and <see cref="None"/> is no word.</summary>
internal sealed class ParseWords
{
    private const int StemLength = 4;
    private const int LongestExactDistance = 5;
    private const int LongestNearDistance = 10;
    private const int NearBand = 6;
    private const int FarBand = 7;
    private const int MostCountedBetween = 3;

    private readonly int[] verbsBefore;
    private readonly int[] punctuationBefore;

    public ParseWords(ParserInput sentence)
    {
        Count = sentence.Forms.Length;
        string[] simple = Array.ConvertAll(sentence.Forms, WordForm.Simplify);
        Word = Padded(simple);
        Stem = Padded(sentence.Lemmas ?? simple.Select(static word => WordForm.Prefix(word, StemLength)));
        Tag = Padded(sentence.Tags.Select((tag, i) => tag + sentence.CoarseTags[i]));
        Coarse = Padded(sentence.CoarseTags);
        verbsBefore = CountBefore("VERB");
        punctuationBefore = CountBefore("PUNCT");
        NextVerb = CollectionHelpers.Filled(Count + 2, None);
        for (int i = Count; i >= 0; i--)
        {
            NextVerb[i] = Coarse[i].Text is "VERB" or "AUX" ? i : NextVerb[i + 1];
        }
    }

    public int Count { get; }

    public int None => Count + 1;

    public Atom[] Word { get; }

    public Atom[] Stem { get; }

    public Atom[] Tag { get; }

    public Atom[] Coarse { get; }

    /// <summary>The first verb at or after each position.</summary>
    public int[] NextVerb { get; }

    public static Atom Number(int value) => new((uint)value);

    /// <summary>Exact up to 5, then in two wider bands, with the sign of the direction.</summary>
    public static Atom Distance(int from, int to)
    {
        int gap = Math.Abs(to - from);
        int band = gap switch
        {
            <= LongestExactDistance => gap,
            <= LongestNearDistance => NearBand,
            _ => FarBand,
        };
        return Number(Math.Sign(to - from) * band);
    }

    /// <summary>The position, or <see cref="None"/> if it lies outside the words.</summary>
    public int At(int position) => position >= 1 && position <= Count ? position : None;

    public Atom VerbsBetween(int a, int b) => Between(verbsBefore, a, b);

    public Atom PunctuationBetween(int a, int b) => Between(punctuationBefore, a, b);

    private static Atom Between(int[] before, int a, int b)
    {
        int count = before[Math.Max(a, b)] - before[Math.Min(a, b) + 1];
        return Number(Math.Min(MostCountedBetween, count));
    }

    private static Atom[] Padded(IEnumerable<string> values) =>
        ["<root>", .. values.Select(static value => (Atom)value), Atom.Edge];

    /// <summary>For each position, how many words before it have the coarse tag.</summary>
    private int[] CountBefore(string coarseTag)
    {
        int[] before = new int[None + 2];
        for (int i = 1; i <= None; i++)
        {
            before[i + 1] = before[i] + (Coarse[i].Text == coarseTag ? 1 : 0);
        }

        return before;
    }
}
