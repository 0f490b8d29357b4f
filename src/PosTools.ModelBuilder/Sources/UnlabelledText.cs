using System.Text.RegularExpressions;
using PosTools.Reading.Files;

namespace PosTools.ModelBuilder.Sources;

/// <summary>MASC and the plain texts, as sentences for a model to label.</summary>
internal static class UnlabelledText
{
    public const string Commands = "commands";
    public const string Examples = "wordnet-examples";
    public const string Manual = "powershell-docs";
    public const string Masc = "masc";
    public const string Science = "oanc-science";
    public const string Tickets = "tickets";
    public const string Travel = "oanc-travel";
    public const string Wikipedia = "wikipedia";

    private const int LongestSentence = 100;

    private static readonly Regex TagAfterWord = new(@"_[^_\s]*(?=\s|$)");
    private static readonly Regex SpaceBeforeCliticOrPunctuation = new(@" (?=(n't|['’](s|m|d|re|ve|ll))\b|[.,;:!?)])");

    public static IEnumerable<string> Names(Workspace work) =>
        Directory
            .GetFiles(work.CorpusPath("plain-text"), "*.txt")
            .Select(static path => Path.GetFileNameWithoutExtension(path))
            .Where(static name => !name.StartsWith("LICENSE", StringComparison.Ordinal))
            .Append(Masc)
            .Order(StringComparer.Ordinal);

    /// <summary>A text's paragraphs, each once.</summary>
    public static IEnumerable<string> Lines(Workspace work, string name)
    {
        IEnumerable<string> lines =
            name == Masc ? MascLines(work) : TextFile.ReadLines(work.CorpusPath($"plain-text/{name}.txt"));
        return lines.Distinct();
    }

    /// <summary>A text's sentences, each once, with the paragraph that it is from.</summary>
    public static IEnumerable<(string Line, string[] Words)> Sentences(Workspace work, string name) =>
        Lines(work, name)
            .SelectMany(Splitter.SplitToBuffers, static (line, sentence) => (Line: line, Words: sentence.Forms))
            .Where(static sentence => sentence.Words.Length <= LongestSentence)
            .DistinctBy(static sentence => string.Join(' ', sentence.Words));

    private static IEnumerable<string> MascLines(Workspace work) =>
        Directory
            .GetDirectories(work.CorpusPath(Masc))
            .SelectMany(Directory.GetFiles)
            .Order(StringComparer.Ordinal)
            .SelectMany(static path => TextFile.ReadLines(path))
            .Select(ToPlainText);

    /// <summary>MASC's own tags and word boundaries follow older conventions, so it is turned back into text.</summary>
    private static string ToPlainText(string mascLine)
    {
        string words = TagAfterWord.Replace(mascLine, string.Empty);
        return SpaceBeforeCliticOrPunctuation.Replace(words, string.Empty);
    }
}
