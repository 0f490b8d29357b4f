namespace PosTools.Words.Spelling;

/// <summary>Formats that part items at spaces hold a space inside a word, as in <c>C:\Program Files</c>, as an open box.</summary>
internal static class VisibleSpace
{
    public const char OpenBox = '␣';

    public static bool CannotHold(char c) => c != ' ' && Characters.IsSpace(c);

    public static string Show(string word) => word.Replace(' ', OpenBox).Replace('\u00A0', OpenBox);

    /// <summary>No word starts or ends with a space, so a box there is itself.</summary>
    public static string Read(string item) =>
        item.Length < 3 || item.IndexOf(OpenBox) < 0
            ? item
            : item[0] + item.Substring(1, item.Length - 2).Replace(OpenBox, ' ') + item[item.Length - 1];
}
