using PosTools.Parts.Rules;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Formats;

/// <summary>A sentence a line, as <c>word/TAG</c> or <c>word_TAG</c>. An item splits at its last separator.</summary>
internal static class InlineFormat
{
    public static bool HasTag(string item, char separator) =>
        item.LastIndexOf(separator) is > 0 and int at && at < item.Length - 1;

    public static List<Sentence> Read(IReadOnlyList<string> lines, char separator, string? path)
    {
        var corpus = new CorpusBuilder(path);
        for (int index = 0; index < lines.Count; index++)
        {
            int column = 0;
            foreach (string item in RuleText.Items(lines[index]))
            {
                column = lines[index].IndexOf(item, column, StringComparison.Ordinal);
                int at = HasTag(item, separator)
                    ? item.LastIndexOf(separator)
                    : throw PosToolsException.At(
                        path,
                        index + 1,
                        $"'{WordForm.Prefix(item, 40)}' is not word{separator}TAG."
                    );
                corpus.Add(VisibleSpace.Read(item.Substring(0, at)), item.Substring(at + 1), index + 1, column + 1);
                column += item.Length;
            }

            corpus.EndSentence();
        }

        return corpus.EndSentence();
    }

    public static void Write(Sentence sentence, char separator, TextWriter writer)
    {
        string format = $"word{separator}TAG";
        CorpusWriter.Refuse(sentence, format, VisibleSpace.CannotHold, c => c == separator || Characters.IsSpace(c));
        writer.WriteLine(
            string.Join(
                " ",
                sentence.Words.Select(token => CorpusWriter.WithVisibleSpaces(token, format) + separator + token.Tag)
            )
        );
    }
}
