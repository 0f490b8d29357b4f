using PosTools.Ground.Storage;
using PosTools.Words.Reading;

namespace PosTools.Parts.Rules;

/// <summary>The lines of a rule file, and where they came from.</summary>
internal sealed record RuleText(IReadOnlyList<string> Lines, string? Path)
{
    /// <summary>The lines that are not blank or comments, each cut into its keyword, in upper case, and the rest.</summary>
    public IEnumerable<(int Line, string Keyword, string Body)> Statements =>
        Lines
            .Select(static (line, index) => (Number: index + 1, Text: DelimitedTable.Trim(line)))
            .Where(static line => line.Text.Length > 0 && line.Text[0] != '#')
            .Select(static line =>
                (line.Number, FirstItem(line.Text).Item.ToUpperInvariant(), FirstItem(line.Text).After)
            );

    public static RuleText Load(string path, Encoding? encoding, Action<string>? warn) =>
        new(TextFile.ReadLines(path, TextFile.EncodingBeside(path, encoding), warn), path);

    public static RuleText Of(string text, string name) => new(LineCollector.Split(text), name);

    public static RuleText Read(ModelReader reader) => new(reader.Texts(), reader.Name);

    public static string[] Items(string text) =>
        text.Replace('\u200B', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static (string Item, string After) FirstItem(string text) =>
        Items(text).FirstOrDefault() is { } item
            ? (item, DelimitedTable.Trim(text.Substring(item.Length)))
            : (string.Empty, string.Empty);

    public void Write(ModelWriter writer) => writer.Texts(Lines);

    public PosToolsException Fault(int line, string cause) => PosToolsException.At(Path, line, cause);
}
