using PosTools.Text.Spelling;
using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools.Corpora.Formats;

/// <summary>
/// Writes CoNLL-U. A sentence that was read from CoNLL-U comes back as it was. Any other is written as UD's validator
/// wants it.
/// </summary>
internal sealed class ConlluWriter(TextWriter writer)
{
    private readonly SentenceIds ids = new();

    public void Write(Sentence sentence, int number)
    {
        WordChecks.Refuse(sentence, "CoNLL-U", IsForbidden, IsForbidden);
        Token[] words = sentence.Words;
        bool isWhole = IsWhole(words);
        string?[][] rows = [.. words.Select(WordCells)];
        if (isWhole)
        {
            AddTree(words, rows);
        }

        if (isWhole && words[0].Conllu is { WasRead: true })
        {
            WriteAsRead(words, rows);
        }
        else
        {
            writer.WriteLine(ids.Make(number));
            WriteAnew(words, rows);
        }

        writer.WriteLine();
    }

    /// <summary>Once words are filtered out, the numbers in heads and in the kept lines no longer fit.</summary>
    private static bool IsWhole(Token[] tokens)
    {
        for (int i = 0; i < tokens.Length; i++)
        {
            Token token = tokens[i];
            int multiwordEnd = i + (token.Conllu?.MultiwordLength ?? 0);
            if (token.Index != i + 1 || token.Head > tokens.Length || multiwordEnd > tokens.Length)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The cells that refer to no other word; the rest are null.</summary>
    private static string?[] WordCells(Token token, int i)
    {
        string?[] cells = new string?[ConlluColumn.Count];
        cells[ConlluColumn.Id] = Invariant($"{i + 1}");
        cells[ConlluColumn.Form] = token.Text;
        cells[ConlluColumn.Lemma] = token.Lemma;
        cells[ConlluColumn.Upos] = token.TagIn(TagSet.Universal);
        cells[ConlluColumn.Xpos] = TagOutsideUniversal(token);
        cells[ConlluColumn.Features] = token.Features;
        return cells;
    }

    private static string? TagOutsideUniversal(Token token)
    {
        if (token.Set != TagSet.Universal)
        {
            return token.Tag;
        }

        return token.NativeSet != TagSet.Universal ? token.NativeTag : null;
    }

    private static void AddTree(Token[] words, string?[][] rows)
    {
        string?[] features = FixedExpressions.FeaturesOf(words);
        for (int i = 0; i < words.Length; i++)
        {
            rows[i][ConlluColumn.Features] = features[i];
            rows[i][ConlluColumn.Head] = words[i].Head?.ToString(CultureInfo.InvariantCulture);
            rows[i][ConlluColumn.Relation] = words[i].Relation;
        }
    }

    private static string?[] RangeCells(WrittenToken token)
    {
        string?[] cells = new string?[ConlluColumn.Count];
        cells[ConlluColumn.Id] = Invariant($"{token.First + 1}-{token.Last + 1}");
        cells[ConlluColumn.Form] = token.Form;
        return cells;
    }

    private static string RowOf(string?[] cells) =>
        string.Join("\t", cells.Select(static cell => cell ?? TagInventory.NoTag));

    private static bool IsForbidden(char c) => c is '\t' or '\n' or '\r';

    private void WriteAsRead(Token[] words, string?[][] rows)
    {
        for (int i = 0; i < words.Length; i++)
        {
            ConlluRow? kept = words[i].Conllu;
            rows[i][ConlluColumn.Dependencies] = kept?.Dependencies;
            rows[i][ConlluColumn.Misc] = kept?.Misc;
            foreach (string line in kept?.LinesBefore ?? [])
            {
                writer.WriteLine(ids.Keep(line, words[i].Path));
            }

            writer.WriteLine(RowOf(rows[i]));
            Array.ForEach(kept?.LinesAfter ?? [], writer.WriteLine);
        }
    }

    private void WriteAnew(Token[] words, string?[][] rows)
    {
        writer.WriteLine(WordForm.Composed("# text = " + Sentence.Join(words)));
        foreach (WrittenToken token in Contractions.TokensOf(words))
        {
            // A multiword token's own line says whether a space follows.
            List<string?[]> lines = token.Count > 1 ? [RangeCells(token)] : [];
            lines.AddRange(new ArraySegment<string?[]>(rows, token.First, token.Count));

            Token last = words[token.Last];
            bool isNextKept = token.Last + 1 < words.Length && words[token.Last + 1].Index == last.Index + 1;
            lines[0][ConlluColumn.Misc] = isNextKept && !last.SpaceAfter ? ConlluColumn.NoSpaceAfter : null;
            lines.ForEach(cells => writer.WriteLine(WordForm.Composed(RowOf(cells))));
        }
    }
}
