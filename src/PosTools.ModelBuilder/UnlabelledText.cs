using System.Text.RegularExpressions;
using PosTools.Words.Reading;
using PosTools.Words.Splitting;

namespace PosTools.ModelBuilder;

/// <summary>MASC and the PowerShell documentation, as sentences for a model to label.</summary>
internal static class UnlabelledText
{
    private const int LongestSentence = 100;

    public static IEnumerable<string[]> Sentences(Workspace work)
    {
        // MASC's own tags and word boundaries follow older conventions, so it is turned back into text.
        IEnumerable<string> masc = Directory
            .GetDirectories(work.CorpusPath("masc"))
            .SelectMany(Directory.GetFiles)
            .Order(StringComparer.Ordinal)
            .SelectMany(static path => TextFile.ReadLines(path))
            .Select(static line =>
                Regex.Replace(
                    Regex.Replace(line, @"_[^_\s]*(?=\s|$)", string.Empty),
                    @" (?=(n't|['’](s|m|d|re|ve|ll))\b|[.,;:!?)])",
                    string.Empty
                )
            );
        return masc.Concat(TextFile.ReadLines(work.CorpusPath("plain-text/powershell-docs.txt")))
            .Distinct()
            .SelectMany(TextSplitter.Split)
            .Where(static sentence => sentence.Count <= LongestSentence)
            .Select(static sentence => sentence.Forms)
            .DistinctBy(static words => string.Join(' ', words));
    }
}
