using PosTools.Reading.Tables;

namespace PosTools.Corpora.Formats;

/// <summary>
/// Python lists of pairs, as NLTK prints them, or JSON arrays of pairs. The list round the pairs is a sentence.
/// </summary>
internal sealed class PairFormat(CorpusSource source)
{
    private readonly CorpusBuilder corpus = new(source.Path);

    /// <summary>The strings since the last bracket.</summary>
    private readonly List<string> strings = [];

    private int depth;
    private int openingLine;

    /// <summary>Whether the text starts with brackets, a string, a comma and another string.</summary>
    public static bool Starts(string text)
    {
        string inside = text.TrimStart('[', '(', ' ');
        int at = 0;
        if (text is not ['[' or '(', ..] || inside.Length == 0 || PythonStrings.Read(inside, ref at) is null)
        {
            return false;
        }

        string rest = inside.Substring(at);
        return rest is [',', ..] && rest.TrimStart(',', ' ', 'u') is ['\'' or '"', ..];
    }

    public static void Write(Sentence sentence, TextWriter writer)
    {
        static bool IsForbidden(char c) => c is '\n' or '\r';

        WordChecks.Refuse(sentence, nameof(CorpusFormat.Pairs), IsForbidden, IsForbidden);
        IEnumerable<string> pairs = sentence.Words.Select(static token =>
            $"({PythonStrings.Quote(token.Text)}, {PythonStrings.Quote(token.Tag)})"
        );
        writer.WriteLine($"[{string.Join(", ", pairs)}]");
    }

    public List<Sentence> Read()
    {
        for (int line = 1; line <= source.Lines.Count; line++)
        {
            CorpusBuilder.Place start = corpus.Here;
            int depthAtStart = depth;
            if (ReadLine(source.Lines[line - 1], line) is { } fault)
            {
                source.Reject(line, fault);
                corpus.DropSince(start);
                strings.Clear();
                depth = depthAtStart;
            }
        }

        if (depth > 0)
        {
            source.Reject(openingLine, "the bracket that opens here is never closed.", "sentence");
            corpus.DropSentence();
        }

        return corpus.Finish();
    }

    /// <summary>Gives what is wrong with the line, if anything is.</summary>
    private string? ReadLine(string text, int line)
    {
        // Pairs that are printed one a line have no list round them.
        if (depth == 0 && text.TrimStart() is not ['(', ..])
        {
            corpus.EndSentence();
        }

        int at = 0;
        while (at < text.Length)
        {
            char c = text[at];
            if (c is '[' or '(' or ']' or ')')
            {
                if (!(c is '[' or '(' ? Open(line) : Close(line)))
                {
                    return "a pair must hold a word and a tag.";
                }

                at++;
            }
            else if (c == ',' || char.IsWhiteSpace(c))
            {
                at++;
            }
            else if (depth > 0 && PythonStrings.Read(text, ref at) is { } item)
            {
                strings.Add(DelimitedTable.Trim(item));
            }
            else
            {
                return $"{CorpusSource.Quote(text.Substring(at))} is not part of a ('word', 'TAG') pair.";
            }
        }

        return null;
    }

    private bool Open(int line)
    {
        if (depth == 0)
        {
            openingLine = line;
        }

        depth++;
        return strings.Count == 0;
    }

    private bool Close(int line)
    {
        depth--;
        switch (strings)
        {
            case []:
                corpus.EndSentence();
                return depth >= 0;

            // spaCy makes tokens of white space.
            case ["", "_SP" or "SPACE"]:
                break;

            // NLTK's chunkers add a third item.
            case [{ Length: > 0 } word, { Length: > 0 } tag, ..] when HasOnlyLabelsAfterTag():
                corpus.Add(word, tag, line);
                break;
            default:
                return false;
        }

        strings.Clear();
        return true;
    }

    private bool HasOnlyLabelsAfterTag() => strings.Skip(2).All(TableCells.IsSpanLabel);
}
