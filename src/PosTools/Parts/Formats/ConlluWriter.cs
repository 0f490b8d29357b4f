using PosTools.Words.TagSets;
using PosTools.Words.Tokens;

namespace PosTools.Parts.Formats;

/// <summary>
/// Writes CoNLL-U. A sentence that was read from CoNLL-U keeps its comments, multiword tokens, empty nodes and
/// features.
/// </summary>
internal static class ConlluWriter
{
    public static void Write(Sentence sentence, int number, TextWriter writer)
    {
        WordChecks.Refuse(sentence, "CoNLL-U", IsForbidden, IsForbidden);
        Token[] tokens = sentence.Words;
        bool isWhole = IsWhole(tokens);
        if (!isWhole || tokens[0].Conllu is null)
        {
            writer.WriteLine(Invariant($"# sent_id = {number}"));
            writer.WriteLine("# text = " + Sentence.Join(tokens));
        }

        for (int i = 0; i < tokens.Length; i++)
        {
            string?[] cells = WordCells(tokens, i);
            if (isWhole)
            {
                WriteWithStructure(tokens[i], cells, writer);
            }
            else
            {
                WriteRow(cells, writer);
            }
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
    private static string?[] WordCells(Token[] tokens, int i)
    {
        Token token = tokens[i];
        bool touchesNext = !token.SpaceAfter && i + 1 < tokens.Length && tokens[i + 1].Index == token.Index + 1;
        string?[] cells = new string?[ConlluColumn.Count];
        cells[ConlluColumn.Id] = Invariant($"{i + 1}");
        cells[ConlluColumn.Form] = token.Text;
        cells[ConlluColumn.Lemma] = token.Lemma;
        cells[ConlluColumn.Upos] = token.TagIn(TagSet.Universal);
        cells[ConlluColumn.Xpos] = TagOutsideUniversal(token);
        cells[ConlluColumn.Features] = token.Conllu?.Features;
        cells[ConlluColumn.Misc] = touchesNext ? ConlluColumn.NoSpaceAfter : null;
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

    /// <summary>Writes a word with its head, and with what was kept of the row that it was read from.</summary>
    private static void WriteWithStructure(Token token, string?[] cells, TextWriter writer)
    {
        cells[ConlluColumn.Head] = token.Head?.ToString(CultureInfo.InvariantCulture);
        cells[ConlluColumn.Relation] = token.Relation;
        if (token.Conllu is not { } row)
        {
            WriteRow(cells, writer);
            return;
        }

        cells[ConlluColumn.Dependencies] = row.Dependencies;
        cells[ConlluColumn.Misc] = row.Misc;
        Array.ForEach(row.LinesBefore, writer.WriteLine);
        WriteRow(cells, writer);
        Array.ForEach(row.LinesAfter, writer.WriteLine);
    }

    private static void WriteRow(string?[] cells, TextWriter writer) =>
        writer.WriteLine(string.Join("\t", cells.Select(static cell => cell ?? TagInventory.NoTag)));

    private static bool IsForbidden(char c) => c is '\t' or '\n' or '\r';
}
