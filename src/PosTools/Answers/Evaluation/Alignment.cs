using PosTools.Ground.Numerics;
using PosTools.Words.Tokens;

namespace PosTools.Answers.Evaluation;

/// <summary>
/// Pairs the words of two splittings of one text, as the CoNLL 2018 shared task does: by their character spans,
/// and inside multiword tokens by the longest common subsequence of their forms.
/// </summary>
internal sealed class Alignment
{
    private readonly Layout gold;
    private readonly Layout system;

    public Alignment(IReadOnlyList<Sentence> goldSentences, IReadOnlyList<Sentence> systemSentences, bool hasSameWords)
    {
        (gold, system) = (new Layout(goldSentences), new Layout(systemSentences));
        Matches = hasSameWords
            ? [.. Enumerable.Range(0, gold.Words.Count)]
            : CollectionHelpers.Filled(gold.Words.Count, -1);
        if (!hasSameWords)
        {
            RequireSameText();
            Align();
        }
    }

    public List<Word> Gold => gold.Words;

    public List<Word> System => system.Words;

    /// <summary>For each gold word, the index of its system word, or -1.</summary>
    public int[] Matches { get; }

    public double? WordF1 => Ratios.F1(Matches.Count(static match => match >= 0), Gold.Count, System.Count);

    public double? SentenceF1 =>
        Ratios.F1(gold.Sentences.Intersect(system.Sentences).Count(), gold.Sentences.Count, system.Sentences.Count);

    private static bool IsBeyond(List<Word> words, int index, int end) =>
        index >= words.Count || (words[index].IsMultiword ? words[index].Start >= end : words[index].End > end);

    private void RequireSameText()
    {
        (string expected, string actual) = (gold.Characters.ToString(), system.Characters.ToString());
        if (expected != actual)
        {
            int at = Enumerable
                .Range(0, int.MaxValue)
                .First(i => i == expected.Length || i == actual.Length || expected[i] != actual[i]);
            Token? near = (Gold.Find(word => word.End > at) ?? Gold.LastOrDefault())?.Token;
            string Excerpt(string text) => text.Substring(at, Math.Min(20, text.Length - at));
            throw PosToolsException.At(
                near?.Path,
                near?.Line ?? 1,
                $"the gold words go on with '{Excerpt(expected)}', but the text that they are compared with has '{Excerpt(actual)}'."
            );
        }
    }

    private void Align()
    {
        for (int g = 0, s = 0; g < Gold.Count && s < System.Count; )
        {
            if (Gold[g].IsMultiword || System[s].IsMultiword)
            {
                AlignMultiwordSpan(ref g, ref s);
            }
            else if (Gold[g].Start == System[s].Start && Gold[g].End == System[s].End)
            {
                Matches[g++] = s++;
            }
            else
            {
                _ = Gold[g].Start <= System[s].Start ? g++ : s++;
            }
        }
    }

    private void AlignMultiwordSpan(ref int g, ref int s)
    {
        int end = Gold[g].IsMultiword ? Gold[g].End : System[s].End;
        if (!System[s].IsMultiword && System[s].Start < Gold[g].Start)
        {
            s++;
        }
        else if (!Gold[g].IsMultiword && Gold[g].Start < System[s].Start)
        {
            g++;
        }

        (int firstGold, int firstSystem) = (g, s);
        while (!IsBeyond(Gold, g, end) || !IsBeyond(System, s, end))
        {
            Word taken =
                g < Gold.Count && (s >= System.Count || Gold[g].Start <= System[s].Start) ? Gold[g++] : System[s++];
            end = taken.IsMultiword ? Math.Max(end, taken.End) : end;
        }

        MatchCommonSubsequence(firstGold, g - firstGold, firstSystem, s - firstSystem);
    }

    private void MatchCommonSubsequence(int firstGold, int goldCount, int firstSystem, int systemCount)
    {
        bool Same(int g, int s) =>
            Gold[firstGold + g]
                .Token.Text.Equals(System[firstSystem + s].Token.Text, StringComparison.OrdinalIgnoreCase);
        int[,] longest = new int[goldCount + 1, systemCount + 1];
        for (int g = goldCount - 1; g >= 0; g--)
        {
            for (int s = systemCount - 1; s >= 0; s--)
            {
                longest[g, s] = Math.Max(
                    Same(g, s) ? 1 + longest[g + 1, s + 1] : 0,
                    Math.Max(longest[g + 1, s], longest[g, s + 1])
                );
            }
        }

        for (int g = 0, s = 0; g < goldCount && s < systemCount; )
        {
            if (Same(g, s))
            {
                Matches[firstGold + g++] = firstSystem + s++;
            }
            else
            {
                _ = longest[g, s] == longest[g + 1, s] ? g++ : s++;
            }
        }
    }

    /// <summary>A word with its token's span in the text without spaces, and the index of its sentence's first word.</summary>
    internal sealed record Word(
        Token Token,
        Sentence Sentence,
        int SentenceStart,
        int Start,
        int End,
        bool IsMultiword
    );

    private sealed class Layout
    {
        public Layout(IReadOnlyList<Sentence> sentences)
        {
            foreach (Sentence sentence in sentences)
            {
                (int firstWord, int firstCharacter) = (Words.Count, Characters.Length);
                for (int i = 0; i < sentence.Words.Length; )
                {
                    ConlluRow? row = sentence.Words[i].Conllu;
                    int start = Characters.Length;
                    foreach (
                        char c in (row?.MultiwordForm ?? sentence.Words[i].Text).Where(static c =>
                            !PosTools.Words.Spelling.Characters.IsSpace(c)
                        )
                    )
                    {
                        Characters.Append(c);
                    }

                    for (
                        int end = Math.Min(sentence.Words.Length, i + Math.Max(1, row?.MultiwordLength ?? 0));
                        i < end;
                        i++
                    )
                    {
                        Words.Add(
                            new Word(
                                sentence.Words[i],
                                sentence,
                                firstWord,
                                start,
                                Characters.Length,
                                row?.MultiwordForm is not null
                            )
                        );
                    }
                }

                Sentences.Add((firstCharacter, Characters.Length));
            }
        }

        public StringBuilder Characters { get; } = new();

        public List<Word> Words { get; } = [];

        public List<(int Start, int End)> Sentences { get; } = [];
    }
}
