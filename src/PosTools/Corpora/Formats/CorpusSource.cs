using PosTools.Infrastructure.Checks;
using PosTools.Text.Spelling;

namespace PosTools.Corpora.Formats;

/// <summary>A corpus's lines, what the user said of them, and where to report on them.</summary>
internal sealed class CorpusSource(IReadOnlyList<string> lines, string? path)
{
    private const int MostQuotedCharacters = 40;

    public IReadOnlyList<string> Lines => lines;

    public string? Path => path;

    public string? WordColumn { get; init; }

    public string? TagColumn { get; init; }

    public bool SkipInvalid { get; init; }

    public Action<string>? Warning { get; init; }

    public Action<string>? Verbose { get; init; }

    public bool NamesColumns => WordColumn is not null || TagColumn is not null;

    /// <summary>How a message about the whole corpus starts.</summary>
    public string Subject => path is null ? "The text" : $"'{path}'";

    /// <summary>The start of an item, which may be huge, in quotes.</summary>
    public static string Quote(string item) => $"'{WordForm.Prefix(item, MostQuotedCharacters)}'";

    /// <summary>Throws for a damaged line, or else warns, and then the caller must skip it.</summary>
    /// <param name="line">From 1.</param>
    /// <param name="cause">What is wrong with it.</param>
    /// <param name="unit">What is lost with it: the line, or its whole sentence.</param>
    public void Reject(int line, string cause, string unit = "line")
    {
        if (!SkipInvalid)
        {
            throw PosToolsException.At(path, line, $"{cause} Import-PosCorpus -SkipInvalid skips such a {unit}.");
        }

        WarnAt(line, $"{cause} The {unit} is skipped.");
    }

    public void WarnAt(int line, string cause) => Warn(PosToolsException.At(path, line, cause).Message);

    public void Warn(string message) => Warning?.Invoke(ControlCharacters.Escape(message));

    /// <summary>Says what was detected.</summary>
    public void Note(string finding) => Verbose?.Invoke(ControlCharacters.Escape($"{Subject}: {finding}"));
}
