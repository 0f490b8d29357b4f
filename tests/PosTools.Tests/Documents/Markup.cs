using PosTools.Documents;
using PosTools.Reading.Input;

namespace PosTools.Tests;

/// <summary>Shorthand for the tests of the Markdown and HTML readers.</summary>
internal static class Markup
{
    public static Passage[] Read(PassageFormat format, string text) =>
        [.. new DocumentReaders().Read(format, DocumentInput.OfText(text, "page", new PassageOptions()))];

    /// <summary>The passages with " / " between them, and each name in guillemets.</summary>
    public static string Show(IEnumerable<Passage> passages) => string.Join(" / ", passages.Select(Show));

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Show(Passage passage)
    {
        string text = passage.Text;
        for (int i = passage.Names.Length - 1; i >= 0; i--)
        {
            text = text.Insert(passage.Names[i].End, "»").Insert(passage.Names[i].Start, "«");
        }

        return text;
    }
}
