using PosTools.Learning.Rules;
using PosTools.Text.Spelling;

namespace PosTools.Corpora.Formats;

/// <summary>
/// Reads <c>word/TAG</c> or <c>word_TAG</c> items. A line is a sentence, except in the Treebank's .pos files, which
/// put each bracketed chunk on a line of its own.
/// </summary>
internal sealed class InlineReader(CorpusSource source, char separator)
{
    private readonly CorpusBuilder corpus = new(source.Path);
    private readonly bool hasRules = source.Lines.Any(IsRule);

    private bool spansLines;
    private bool isAfterStop;

    /// <summary>Whether the item is one of the Treebank's marks, which have no tag.</summary>
    public static bool IsMark(string item) => item is "[" or "]" || IsRule(item);

    public List<Sentence> Read()
    {
        List<string[]> chunked = [.. source.Lines.Select(RuleText.Items).Where(static items => items.Contains("["))];
        spansLines = chunked.Count == 0 ? hasRules : chunked.TrueForAll(IsOneChunk);
        if (spansLines)
        {
            source.Note("sentences run over several lines, as in the Treebank's .pos files.");
        }

        for (int line = 1; line <= source.Lines.Count; line++)
        {
            ReadLine(source.Lines[line - 1], line);
        }

        return corpus.Finish();
    }

    private static bool IsRule(string text) =>
        text.StartsWith("====", StringComparison.Ordinal) && text.TrimEnd().All(static c => c == '=');

    private static bool IsOneChunk(string[] items) =>
        items is ["[", .., "]"] && items.Count(static item => item == "[") == 1;

    private void ReadLine(string text, int line)
    {
        string[] items = RuleText.Items(text);
        string? damaged = Array.Find(items, item => !IsMark(item) && !InlineFormat.HasTag(item, separator));
        bool isBanner = damaged is not null && text.StartsWith("*x*", StringComparison.Ordinal);
        if (damaged is null)
        {
            ReadItems(items, text, line);
        }
        else if (!isBanner)
        {
            source.Reject(line, $"{CorpusSource.Quote(damaged)} is not word{separator}TAG.");
        }

        // Where rules part the sentences, empty lines also fall inside them.
        if (!spansLines || IsRule(text) || (items.Length == 0 && !hasRules))
        {
            corpus.EndSentence();
        }
    }

    private void ReadItems(string[] items, string text, int line)
    {
        int start = 0;
        foreach (string item in items.Where(static item => !IsMark(item)))
        {
            int at = item.LastIndexOf(separator);
            string word = VisibleSpace.Read(item.Substring(0, at));
            string tag = item.Substring(at + 1);
            if (spansLines)
            {
                EndSentenceBefore(tag);
                word = word.Replace("\\/", "/").Replace("\\*", "*");
            }

            start = text.IndexOf(item, start, StringComparison.Ordinal);
            corpus.Add(word, tag, line, column: start + 1);
            start += item.Length;
        }
    }

    private void EndSentenceBefore(string tag)
    {
        bool trails = tag is "." or "''" or ")" or "-RRB-";
        if (isAfterStop && !trails)
        {
            corpus.EndSentence();
        }

        isAfterStop = tag == "." || (isAfterStop && trails);
    }
}
