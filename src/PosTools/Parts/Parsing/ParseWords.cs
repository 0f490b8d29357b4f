using PosTools.Ground.Numerics;
using PosTools.Parts.Models;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Parsing;

/// <summary>A sentence's words as feature values. Position 0 is the root, and <see cref="None"/> is no word.</summary>
internal sealed class ParseWords
{
    private readonly int[] verbsBefore;
    private readonly int[] punctuationBefore;

    public ParseWords(ParserInput sentence)
    {
        Count = sentence.Forms.Length;
        Atom[] Padded(IEnumerable<string> values) =>
            ["<root>", .. values.Select(static value => (Atom)value), Atom.Edge];
        string[] simple = Array.ConvertAll(sentence.Forms, WordForm.Simplify);
        Word = Padded(simple);
        Stem = Padded(simple.Select(static word => WordForm.Prefix(word, 4)));
        Tag = Padded(sentence.Tags.Select((tag, i) => tag + sentence.CoarseTags[i]));
        Coarse = Padded(sentence.CoarseTags);
        (verbsBefore, punctuationBefore) = (new int[Count + 3], new int[Count + 3]);
        NextVerb = CollectionHelpers.Filled(Count + 2, None);
        for (int i = 1; i <= Count + 1; i++)
        {
            verbsBefore[i + 1] = verbsBefore[i] + (Coarse[i].Text == "VERB" ? 1 : 0);
            punctuationBefore[i + 1] = punctuationBefore[i] + (Coarse[i].Text == "PUNCT" ? 1 : 0);
        }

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
    public static Atom Distance(int from, int to) =>
        Number(
            Math.Sign(to - from)
                * (
                    Math.Abs(to - from) is int gap and <= 5 ? gap
                    : Math.Abs(to - from) <= 10 ? 6
                    : 7
                )
        );

    /// <summary>The position, or <see cref="None"/> if it lies outside the words.</summary>
    public int At(int position) => position >= 1 && position <= Count ? position : None;

    public Atom VerbsBetween(int a, int b) => Between(verbsBefore, a, b);

    public Atom PunctuationBetween(int a, int b) => Between(punctuationBefore, a, b);

    private static Atom Between(int[] before, int a, int b) =>
        Number(Math.Min(3, before[Math.Max(a, b)] - before[Math.Min(a, b) + 1]));
}
