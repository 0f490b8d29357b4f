using PosTools.Learning.Rules;
using PosTools.Text.TagSets;

namespace PosTools.Corpora.Formats;

/// <summary>Which cell of a row holds each of CoNLL-U's columns. CoNLL-U Plus names them in its first line.</summary>
internal sealed class ConlluLayout
{
    private static readonly string[] Standard = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC".Split(' ');

    private readonly int[] cellOfColumn;

    public ConlluLayout(CorpusSource source)
    {
        string[] names = DeclaredIn(source.Lines) ?? Standard;
        Width = names.Length;
        cellOfColumn = Array.ConvertAll(Standard, name => Array.IndexOf(names, name));
        if (source.WordColumn is { } words)
        {
            cellOfColumn[ConlluColumn.Form] = ColumnNames.Resolve(words, names, source);
        }

        if (source.TagColumn is { } tags)
        {
            cellOfColumn[ConlluColumn.Xpos] = ColumnNames.Resolve(tags, names, source);
        }

        if (cellOfColumn[ConlluColumn.Form] == ColumnNames.Missing)
        {
            throw new PosToolsException(
                $"{source.Subject} has no FORM among its global.columns. Name the words' column with -WordColumn."
            );
        }

        IsStandard = Width == ConlluColumn.Count && cellOfColumn.SequenceEqual(Enumerable.Range(0, Width));
        if (names != Standard)
        {
            source.Note($"global.columns gives the columns {string.Join(" ", names)}.");
        }
    }

    public int Width { get; }

    public bool IsStandard { get; }

    /// <summary>The names of the columns, if the comments at the top give them.</summary>
    public static string[]? DeclaredIn(IReadOnlyList<string> lines) =>
        lines
            .Select(static line => line.Trim())
            .TakeWhile(static line => line is "" or ['#', ..])
            .Select(NamesIn)
            .FirstOrDefault(static names => names is not null);

    /// <summary>The names that a global.columns comment gives; null for any other line.</summary>
    public static string[]? NamesIn(string comment)
    {
        bool declares = comment.Split('=') is [string key, _] && key.TrimStart('#').Trim() == "global.columns";
        return declares ? RuleText.Items(comment.Substring(comment.IndexOf('=') + 1).ToUpperInvariant()) : null;
    }

    /// <summary>Where the words come first, a row can start with a # as a comment does.</summary>
    public bool IsHashWord(string line) => cellOfColumn[ConlluColumn.Id] != 0 && line.Contains("\t");

    /// <summary>The ten standard cells.</summary>
    /// <param name="cells">A row of the file.</param>
    /// <param name="nextWord">The ID to give it where the file has no IDs.</param>
    public string[] Arrange(string[] cells, int nextWord)
    {
        if (IsStandard)
        {
            return cells;
        }

        string[] arranged = Array.ConvertAll(cellOfColumn, cell => cell < 0 ? TagInventory.NoTag : cells[cell]);
        if (cellOfColumn[ConlluColumn.Id] == ColumnNames.Missing)
        {
            arranged[ConlluColumn.Id] = Invariant($"{nextWord}");
        }

        return arranged;
    }
}
