namespace PosTools.Text.Spelling;

/// <summary>
/// Formats that part items at spaces hold a space inside a word, as in <c>C:\Program Files</c>, as an open box.
/// </summary>
internal static class VisibleSpace
{
    public const char OpenBox = '␣';

    public static bool CannotHold(char c) => c != ' ' && Characters.IsSpace(c);

    public static string Show(string word) => word.Replace(' ', OpenBox).Replace(Characters.NoBreakSpace, OpenBox);

    /// <summary>No word starts or ends with a space, so a box there is itself.</summary>
    public static string Read(string item)
    {
        int insideLength = item.Length - 2;
        if (insideLength < 1 || item.IndexOf(OpenBox) < 0)
        {
            return item;
        }

        string inside = item.Substring(1, insideLength).Replace(OpenBox, ' ');
        return item[0] + inside + item[item.Length - 1];
    }
}
