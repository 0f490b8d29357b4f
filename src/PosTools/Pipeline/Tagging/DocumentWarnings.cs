using PosTools.Infrastructure.Checks;
using PosTools.Reading.Detection;
using PosTools.Reading.Files;
using PosTools.Text.English;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.Pipeline.Tagging;

/// <summary>Warns of documents whose tags will mean little: markup, other languages and misread text.</summary>
/// <param name="warn">Receives the warnings.</param>
/// <param name="englishTagger">The tagger's name if it is known to be for English; otherwise null.</param>
internal sealed class DocumentWarnings(Action<string> warn, string? englishTagger)
{
    /// <summary>Markup and language are judged on this much of a document's start.</summary>
    private const int SampleLength = 2_048;

    private const int ShortestMarkup = 32;
    private const int ShortestForeignText = 100;
    private const int MostLanguageWarnings = 3;

    private readonly char[] sample = new char[SampleLength];

    // By their file; piped rows and strings are under the empty name.
    private readonly Dictionary<string, NumberList> foreignRows = [];
    private int sampled;
    private string? path;
    private Passage? passage;
    private bool hasWarnedOfMarkup;
    private bool hasWarnedOfEncoding;
    private int languageWarnings;
    private string? lastForeignPath;

    private string Subject => path is null ? "The text" : $"'{path}'";

    private string LanguageAdvice =>
        $"does not look like English, and the tagger '{englishTagger}' knows only English. "
        + "New-PosTagger trains one for another language.";

    public void SetOrigin(string? documentPath, Passage? documentPassage)
    {
        path = documentPath;
        passage = documentPassage;
    }

    /// <summary>Rows are many and short, so those in another language are gathered for one warning.</summary>
    public void WatchPassage(Passage row)
    {
        if (englishTagger is null || !IsRow(row))
        {
            return;
        }

        var start = new TextSlice(WordForm.Prefix(row.Text, SampleLength));
        if (LanguageSigns.IsForeignSnippet(start))
        {
            foreignRows.GetOrAdd(row.Path ?? string.Empty).Add(row.Path is null ? row.InputNumber : row.Line);
        }
    }

    public void Finish()
    {
        IEnumerable<string> places = foreignRows
            .Take(MostLanguageWarnings)
            .Select(static rows =>
                rows.Key.Length == 0 ? rows.Value.Describe("row") : $"{rows.Value.Describe("line")} of '{rows.Key}'"
            );
        string others = foreignRows.Count > MostLanguageWarnings ? ", and in more files," : "";
        if (foreignRows.Count > 0)
        {
            warn($"The text in {string.Join("; ", places)}{others} {LanguageAdvice}");
        }

        foreignRows.Clear();
    }

    /// <summary>Takes the next piece of the document.</summary>
    public void Watch(char[] text, int count)
    {
        if (!hasWarnedOfEncoding && MisreadUtf8.Find(text, count) is { } misread)
        {
            WarnOfEncoding(misread);
        }

        if (sampled == SampleLength)
        {
            return;
        }

        int taken = Math.Min(count, SampleLength - sampled);
        Array.Copy(text, 0, sample, sampled, taken);
        sampled += taken;
        if (sampled == SampleLength)
        {
            Judge(new TextSlice(sample, 0, sampled));
        }
    }

    public void EndDocument()
    {
        int length = sampled;
        sampled = 0;
        if (length is >= ShortestMarkup and < SampleLength)
        {
            Judge(new TextSlice(sample, 0, length));
        }
    }

    private static bool IsRow(Passage passage) =>
        passage.Path is null ? passage.InputNumber > 0 : passage.Source is not null;

    private void Judge(TextSlice start)
    {
        bool isUnread = passage is null or { StandsForSource: true, Kind: PassageKinds.Message };
        if (!hasWarnedOfMarkup && isUnread && MarkupSigns.FormatOf(start, path) is { } format)
        {
            hasWarnedOfMarkup = true;
            warn(
                $"{Subject} looks like {format}, and is tagged markup and all. "
                    + "Get-PosText, or -Format, gives just its prose."
            );
        }

        // A file's passages are documents each, and one warning does for them all.
        bool hasWarnedOfFile = (path is not null && path == lastForeignPath) || (passage is not null && IsRow(passage));
        bool mayWarn = englishTagger is not null && languageWarnings < MostLanguageWarnings && !hasWarnedOfFile;
        if (mayWarn && start.Length >= ShortestForeignText && LanguageSigns.IsForeign(start) && !IsLog(start))
        {
            WarnOfLanguage();
        }
    }

    private bool IsLog(TextSlice start)
    {
        if (passage is not null)
        {
            return passage.Header is not null || passage.Level is not null || passage.Time is not null;
        }

        var head = new LineHead();
        string[] lines = start.ToString().Split('\n');
        return lines.Count(HasStamp) * 2 >= lines.Count(static line => line.Length > 0);

        bool HasStamp(string line)
        {
            head.Read(new TextSlice(line));
            return head.HasStamp;
        }
    }

    private void WarnOfLanguage()
    {
        languageWarnings++;
        lastForeignPath = path;
        string closing = languageWarnings == MostLanguageWarnings ? " Further such documents get no warning." : "";
        warn($"{Subject} {LanguageAdvice}{closing}");
    }

    private void WarnOfEncoding(string misread)
    {
        hasWarnedOfEncoding = true;

        // Some of the misread bytes are control characters, which must not reach a terminal.
        string shown = string.Concat(misread.Where(static c => !char.IsControl(c)));
        warn(
            $"{Subject} has '{shown}', which is what UTF-8 looks like when it is read as Windows-1252. If it came "
                + "through Get-Content, use -Path, which detects the encoding; otherwise it may have been saved so."
        );
    }
}
