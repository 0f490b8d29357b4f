using PosTools.Reading.Detection;
using PosTools.Reading.Input;

namespace PosTools.Reading.Feeds;

/// <summary>The rule for all readers: text that is not read, or a file that gives none, gets one warning.</summary>
internal static class LossWarning
{
    /// <summary>Null if nothing was lost. A string or a field that holds no prose is no news.</summary>
    public static string? For(DocumentInput input, DocumentStart start, bool gaveText)
    {
        if (!input.Unread.IsEmpty)
        {
            string summary = gaveText ? $"Not all of '{input.Name}' was read." : $"'{input.Name}' gave no text.";
            return $"{summary} {input.Unread.Describe()}";
        }

        bool isFile = input.Path is not null || !input.IsDecoded;
        return gaveText || !isFile ? null : $"'{input.Name}' gave no text: {CauseOfNothing(start)}.";
    }

    private static string CauseOfNothing(DocumentStart start) =>
        start.Format switch
        {
            _ when start.Lines.Count > 0 && start.Lines.All(string.IsNullOrWhiteSpace) => "it is empty",
            PassageFormat.Log => "from its first line to its last, the log has no entries",
            PassageFormat.Csv or PassageFormat.Excel => "no row below the header has text in that column",
            PassageFormat.Json => "no record has text in that field",
            PassageFormat.Html => "the page's body has only code, controls, navigation or hidden text; "
                + "a page that a script fills in must be saved from a browser",
            PassageFormat.Markdown => "from its first line to its last, it has only code, pictures or front matter",
            PassageFormat.Mail => "its subject is empty, and its body is empty or quoted; -IncludeQuoted keeps quotes",
            PassageFormat.Subtitles => "none of its cues has words",
            PassageFormat.Docx => "its body has no paragraph with text that shows",
            PassageFormat.Pdf => "none of its pages has text in its body",
            _ => "from its first line to its last, it has only rules and marks",
        };
}
