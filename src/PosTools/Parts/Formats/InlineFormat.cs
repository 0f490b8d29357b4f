using PosTools.Parts.Rules;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Formats;

/// <summary>A sentence a line, as <c>word/TAG</c> or <c>word_TAG</c>. An item splits at its last separator.</summary>
internal static class InlineFormat
{
    public static bool HasTag(string item, char separator)
    {
        int at = item.LastIndexOf(separator);
        return at > 0 && at < item.Length - 1;
    }

    public static List<Sentence> Read(IReadOnlyList<string> lines, char separator, string? path)
    {
        var corpus = new CorpusBuilder(path);
        for (int line = 1; line <= lines.Count; line++)
        {
            string text = lines[line - 1];
            int start = 0;
            foreach (string item in RuleText.Items(text))
            {
                if (!HasTag(item, separator))
                {
                    throw corpus.BadItem(item, line, $"is not word{separator}TAG.");
                }

                int at = item.LastIndexOf(separator);
                string word = VisibleSpace.Read(item.Substring(0, at));
                string tag = item.Substring(at + 1);
                start = text.IndexOf(item, start, StringComparison.Ordinal);
                corpus.Add(word, tag, line, column: start + 1);
                start += item.Length;
            }

            corpus.EndSentence();
        }

        return corpus.Finish();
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
