using PosTools.Analysis.Counts;
using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>A bar chart of tag counts, for one text or several side by side.</summary>
internal static class CountView
{
    private const int MostRows = 30;
    private const int MostTexts = 4;

    /// <summary>The shares of one text add up to 1, give or take rounding.</summary>
    private const double WholeText = 0.999_999;

    public static string Render(IReadOnlyList<TagCount> counts)
    {
        List<TextCounts> all = SplitIntoTexts(counts);
        List<TextCounts> texts = [.. all.Take(MostTexts)];
        List<string> names = [.. NamesByShare(counts)];
        double highest = Math.Max(double.Epsilon, counts.Max(static count => count.Fraction));

        IEnumerable<string> rows = names.Take(MostRows).Select(name => Row(name, texts, highest));
        string table = Table(Headers(texts), rows);
        return View("counts", table, CutNote(MostRows, names.Count, "rows"), CutNote(MostTexts, all.Count, "texts"));
    }

    private static IEnumerable<string> NamesByShare(IReadOnlyList<TagCount> counts) =>
        counts
            .GroupBy(static count => count.Name)
            .OrderByDescending(static name => name.Sum(static count => count.Fraction))
            .Select(static name => name.Key);

    private static List<string> Headers(List<TextCounts> texts)
    {
        List<string> headers = ["Name"];
        for (int i = 0; i < texts.Count; i++)
        {
            string? fileName = texts[i].Values.First().Origin?.Name;
            string plainTitle = texts.Count > 1 ? Invariant($"Text {i + 1}") : "Share";
            headers.AddRange([fileName ?? plainTitle, NoHeader, "Words"]);
        }

        return headers;
    }

    private static string Row(string name, List<TextCounts> texts, double highest)
    {
        var cells = new StringBuilder(Cell(Bold(Label(name))));
        for (int i = 0; i < texts.Count; i++)
        {
            TagCount? count = texts[i].GetValueOrDefault(name);
            double share = count?.Fraction ?? 0;
            string colour = i % 2 == 0 ? Colours.Blue : Colours.Orange;
            cells.Append(Bar(share / highest, colour));
            cells.Append(Figure(Percent(share)));
            cells.Append(Figure(Number(count?.Count ?? 0)));
        }

        return cells.ToString();
    }

    /// <summary>
    /// Counts that crossed a process boundary have lost their origin; a repeated name or a full 100% then starts the
    /// next text.
    /// </summary>
    private static List<TextCounts> SplitIntoTexts(IReadOnlyList<TagCount> counts)
    {
        var texts = new List<TextCounts>();
        var byOrigin = new Dictionary<CountOrigin, TextCounts>();
        double share = 0;
        TextCounts? TextOf(TagCount count)
        {
            if (count.Origin is not null)
            {
                return byOrigin.GetValueOrDefault(count.Origin);
            }

            TextCounts? last = texts.LastOrDefault();
            bool startsNext = last is null || share > WholeText || last.ContainsKey(count.Name);
            return startsNext ? null : last;
        }

        foreach (TagCount count in counts)
        {
            TextCounts? text = TextOf(count);
            if (text is null)
            {
                text = [];
                texts.Add(text);
                share = 0;
                if (count.Origin is not null)
                {
                    byOrigin[count.Origin] = text;
                }
            }

            text[count.Name] = count;
            share += count.Fraction;
        }

        return texts;
    }

    /// <summary>One text's counts, by name.</summary>
    private sealed class TextCounts : Dictionary<string, TagCount>;
}
