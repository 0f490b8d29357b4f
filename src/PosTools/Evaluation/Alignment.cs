using PosTools.Infrastructure.Numerics;

namespace PosTools.Evaluation;

/// <summary>
/// Pairs the words of two splittings of one text, as the CoNLL 2018 shared task does: by their character spans,
/// and inside multiword tokens by the longest common subsequence of their forms.
/// </summary>
internal sealed class Alignment
{
    private const int NoMatch = -1;
    private const int ExcerptLength = 20;

    private readonly TextLayout gold;
    private readonly TextLayout system;

    private Alignment(IReadOnlyList<Sentence> goldSentences, IReadOnlyList<Sentence> systemSentences)
    {
        gold = new TextLayout(goldSentences);
        system = new TextLayout(systemSentences);
        Matches = CollectionHelpers.Filled(gold.Words.Count, NoMatch);
    }

    public List<PlacedWord> Gold => gold.Words;

    public List<PlacedWord> System => system.Words;

    /// <summary>For each gold word, the index of its system word, or -1.</summary>
    public int[] Matches { get; }

    /// <summary>How well the system split words; null if it was given them.</summary>
    public double? WordF1 { get; private set; }

    /// <summary>How well the system split sentences; null if it was given them.</summary>
    public double? SentenceF1 { get; private set; }

    /// <summary>For a system that was given the gold words: each is paired with itself.</summary>
    public static Alignment OfSameWords(IReadOnlyList<Sentence> gold, IReadOnlyList<Sentence> system)
    {
        var alignment = new Alignment(gold, system);
        for (int i = 0; i < alignment.Matches.Length; i++)
        {
            alignment.Matches[i] = i;
        }

        return alignment;
    }

    /// <summary>For a system that split the text itself.</summary>
    /// <exception cref="PosToolsException">The two texts differ in more than spaces.</exception>
    public static Alignment OfSameText(IReadOnlyList<Sentence> gold, IReadOnlyList<Sentence> system)
    {
        var alignment = new Alignment(gold, system);
        alignment.RequireSameText();
        alignment.Align();
        alignment.ScoreSplitting();
        return alignment;
    }

    private static bool IsBeyond(List<PlacedWord> words, int index, int end)
    {
        if (index >= words.Count)
        {
            return true;
        }

        PlacedWord word = words[index];
        return word.IsMultiword ? word.Start >= end : word.End > end;
    }

    private static string Excerpt(string text, int start) =>
        text.Substring(start, Math.Min(ExcerptLength, text.Length - start));

    private void RequireSameText()
    {
        string expected = gold.Text;
        string actual = system.Text;
        if (expected == actual)
        {
            return;
        }

        int at = 0;
        while (at < expected.Length && at < actual.Length && expected[at] == actual[at])
        {
            at++;
        }

        PlacedWord? near = Gold.Find(word => word.End > at) ?? Gold.LastOrDefault();
        string cause =
            $"the gold words go on with '{Excerpt(expected, at)}', "
            + $"but the text that they are compared with has '{Excerpt(actual, at)}'.";
        throw PosToolsException.At(near?.Token.Path, near?.Token.Line ?? 1, cause);
    }

    private void ScoreSplitting()
    {
        int sharedWords = Matches.Count(static match => match != NoMatch);
        WordF1 = Ratios.F1(sharedWords, Gold.Count, System.Count);

        int sharedSentences = gold.Sentences.Intersect(system.Sentences).Count();
        SentenceF1 = Ratios.F1(sharedSentences, gold.Sentences.Count, system.Sentences.Count);
    }

    /// <summary>Walks both sides at once. Here and below, g counts gold words and s counts system words.</summary>
    private void Align()
    {
        int g = 0;
        int s = 0;
        while (g < Gold.Count && s < System.Count)
        {
            if (Gold[g].IsMultiword || System[s].IsMultiword)
            {
                AlignMultiwordSpan(ref g, ref s);
            }
            else if (Gold[g].Start == System[s].Start && Gold[g].End == System[s].End)
            {
                Matches[g] = s;
                g++;
                s++;
            }
            else if (Gold[g].Start <= System[s].Start)
            {
                g++;
            }
            else
            {
                s++;
            }
        }
    }

    /// <summary>Pairs the words of the shortest span that cuts no multiword token, and moves past it.</summary>
    private void AlignMultiwordSpan(ref int g, ref int s)
    {
        int end = Gold[g].IsMultiword ? Gold[g].End : System[s].End;

        // A plain word that starts before the multiword token is no part of the span.
        if (!System[s].IsMultiword && System[s].Start < Gold[g].Start)
        {
            s++;
        }
        else if (!Gold[g].IsMultiword && Gold[g].Start < System[s].Start)
        {
            g++;
        }

        int firstGold = g;
        int firstSystem = s;
        while (!IsBeyond(Gold, g, end) || !IsBeyond(System, s, end))
        {
            bool goldComesFirst = g < Gold.Count && (s >= System.Count || Gold[g].Start <= System[s].Start);
            PlacedWord taken;
            if (goldComesFirst)
            {
                taken = Gold[g];
                g++;
            }
            else
            {
                taken = System[s];
                s++;
            }

            if (taken.IsMultiword)
            {
                end = Math.Max(end, taken.End);
            }
        }

        MatchCommonSubsequence(firstGold, g - firstGold, firstSystem, s - firstSystem);
    }

    private void MatchCommonSubsequence(int firstGold, int goldCount, int firstSystem, int systemCount)
    {
        int[,] longest = CommonSubsequenceLengths(firstGold, goldCount, firstSystem, systemCount);
        int g = 0;
        int s = 0;
        while (g < goldCount && s < systemCount)
        {
            if (HaveSameForm(firstGold + g, firstSystem + s))
            {
                Matches[firstGold + g] = firstSystem + s;
                g++;
                s++;
            }
            else if (longest[g, s] == longest[g + 1, s])
            {
                g++;
            }
            else
            {
                s++;
            }
        }
    }

    /// <summary>For each pair of places in the span, the length of the longest common subsequence from there.</summary>
    private int[,] CommonSubsequenceLengths(int firstGold, int goldCount, int firstSystem, int systemCount)
    {
        int[,] longest = new int[goldCount + 1, systemCount + 1];
        for (int g = goldCount - 1; g >= 0; g--)
        {
            for (int s = systemCount - 1; s >= 0; s--)
            {
                int byPairing = HaveSameForm(firstGold + g, firstSystem + s) ? 1 + longest[g + 1, s + 1] : 0;
                int bySkipping = Math.Max(longest[g + 1, s], longest[g, s + 1]);
                longest[g, s] = Math.Max(byPairing, bySkipping);
            }
        }

        return longest;
    }

    private bool HaveSameForm(int g, int s) =>
        Gold[g].Token.Text.Equals(System[s].Token.Text, StringComparison.OrdinalIgnoreCase);
}
