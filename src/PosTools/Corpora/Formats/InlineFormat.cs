using PosTools.Text.Spelling;

namespace PosTools.Corpora.Formats;

/// <summary>A sentence a line, as <c>word/TAG</c> or <c>word_TAG</c>. An item splits at its last separator.</summary>
internal static class InlineFormat
{
    public static bool HasTag(string item, char separator)
    {
        int at = item.LastIndexOf(separator);
        return at > 0 && at < item.Length - 1;
    }

    public static void Write(Sentence sentence, char separator, TextWriter writer)
    {
        string format = $"word{separator}TAG";
        WordChecks.Refuse(sentence, format, VisibleSpace.CannotHold, c => c == separator || Characters.IsSpace(c));
        IEnumerable<string> items = sentence.Words.Select(token =>
            WordChecks.WithVisibleSpaces(token, format) + separator + token.Tag
        );
        writer.WriteLine(string.Join(" ", items));
    }
}
