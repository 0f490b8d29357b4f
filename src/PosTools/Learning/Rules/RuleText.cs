using PosTools.Infrastructure.Storage;
using PosTools.Reading.Files;
using PosTools.Reading.Tables;

namespace PosTools.Learning.Rules;

/// <summary>The lines of a rule file, and where they came from.</summary>
internal sealed record RuleText(IReadOnlyList<string> Lines, string? Path)
{
    private const char CommentMark = '#';
    private const char ZeroWidthSpace = '\u200B';

    /// <summary>
    /// The lines that are not blank or comments, each cut into its keyword, in upper case, and the rest.
    /// </summary>
    public IEnumerable<(int Line, string Keyword, string Body)> Statements
    {
        get
        {
            for (int index = 0; index < Lines.Count; index++)
            {
                string line = DelimitedTable.Trim(Lines[index]);
                if (line.Length > 0 && line[0] != CommentMark)
                {
                    (string keyword, string body) = FirstItem(line);
                    yield return (index + 1, keyword.ToUpperInvariant(), body);
                }
            }
        }
    }

    public static RuleText Load(string path, Encoding? encoding, Action<string>? warn) =>
        new(TextFile.ReadLines(path, TextFile.EncodingBeside(path, encoding), warn), path);

    public static RuleText Of(string text, string name) => new(LineCollector.Split(text), name);

    public static RuleText Read(ModelReader reader) => new(reader.Texts(), reader.Name);

    /// <summary>Cuts text at every kind of space.</summary>
    public static string[] Items(string text) =>
        text.Replace(ZeroWidthSpace, ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Cuts trimmed text into its first item and the rest.</summary>
    public static (string Item, string After) FirstItem(string text)
    {
        if (Items(text).FirstOrDefault() is not { } item)
        {
            return (string.Empty, string.Empty);
        }

        string after = DelimitedTable.Trim(text.Substring(item.Length));
        return (item, after);
    }

    public void Write(ModelWriter writer) => writer.Texts(Lines);

    public PosToolsException Fault(int line, string cause) => PosToolsException.At(Path, line, cause);
}
