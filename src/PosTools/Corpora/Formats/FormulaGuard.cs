namespace PosTools.Corpora.Formats;

/// <summary>An apostrophe in front makes a spreadsheet show a cell as text, and not run it.</summary>
internal static class FormulaGuard
{
    public static string Add(string text) => LooksLikeFormula(text) ? "'" + text : text;

    /// <summary>Undoes <see cref="Add"/>, for a cell that is not empty.</summary>
    public static string Remove(string cell) => cell[0] == '\'' && LooksLikeFormula(cell) ? cell.Substring(1) : cell;

    /// <summary>
    /// Text that already has apostrophes in front gets one more, so that it too is read back as it was.
    /// </summary>
    private static bool LooksLikeFormula(string cell) => cell.TrimStart('\'') is ['=' or '+' or '-' or '@', ..];
}
