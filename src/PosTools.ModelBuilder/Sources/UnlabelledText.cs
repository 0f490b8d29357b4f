using System.Text.RegularExpressions;
using PosTools.Words.Reading;

namespace PosTools.ModelBuilder.Sources;

/// <summary>MASC and the PowerShell documentation, as sentences for a model to label.</summary>
internal static class UnlabelledText
{
    private const int LongestSentence = 100;

    private static readonly Regex TagAfterWord = new(@"_[^_\s]*(?=\s|$)");
    private static readonly Regex SpaceBeforeCliticOrPunctuation = new(@" (?=(n't|['’](s|m|d|re|ve|ll))\b|[.,;:!?)])");

    public static IEnumerable<string[]> Sentences(Workspace work)
    {
        IEnumerable<string> masc = Directory
            .GetDirectories(work.CorpusPath("masc"))
            .SelectMany(Directory.GetFiles)
            .Order(StringComparer.Ordinal)
            .SelectMany(static path => TextFile.ReadLines(path))
            .Select(ToPlainText);
        IEnumerable<string> documentation = TextFile.ReadLines(work.CorpusPath("plain-text/powershell-docs.txt"));
        return masc.Concat(documentation)
            .Distinct()
            .SelectMany(Splitter.SplitToBuffers)
            .Where(static sentence => sentence.Count <= LongestSentence)
            .Select(static sentence => sentence.Forms)
            .DistinctBy(static words => string.Join(' ', words));
    }

    /// <summary>MASC's own tags and word boundaries follow older conventions, so it is turned back into text.</summary>
    private static string ToPlainText(string mascLine)
    {
        string words = TagAfterWord.Replace(mascLine, string.Empty);
        return SpaceBeforeCliticOrPunctuation.Replace(words, string.Empty);
    }
}
