using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace PosTools.Documents.Pdf;

/// <summary>
/// Joins the letters of a page into fragments. Distances are in ems, that is, multiples of the font size.
/// </summary>
internal static class Fragments
{
    private const double WordGap = 0.14;
    private const double FragmentGap = 0.8;
    private const double BaselineShift = 0.55;
    private const double Overprint = 0.08;
    private const double SuperscriptSize = 0.85;
    private const double SuperscriptRise = 0.2;

    /// <summary>A scanner may stamp a number or its name on a page.</summary>
    private const int StampLetters = 40;

    private const string SpacingAccents = "´¨ˆ˜¸ˇ˚˘˝";
    private const string CombiningAccents = "\u0301\u0308\u0302\u0303\u0327\u030C\u030A\u0306\u030B";

    public static PageText Read(Page page)
    {
        // Text that runs in another direction than most is a watermark, a stamp or the label of an axis.
        List<Glyph> glyphs =
        [
            .. page.Letters.Where(static letter => letter.Value.Length > 0)
                .GroupBy(Direction)
                .MaxBy(static group => group.Count())
                ?.Select(letter => Place(letter, page))
                ?? [],
        ];
        IEnumerable<Fragment> fragments = Runs(glyphs).Select(Join).Where(static run => run.Text.Length > 0);

        // Some programs make bold type by printing twice.
        fragments = fragments.DistinctBy(static run => (run.Text, Math.Round(run.Left), Math.Round(run.Baseline)));
        return new PageText(page.Number, page.Height, [.. fragments.OrderBy(static run => run.Baseline)])
        {
            Letters = glyphs.Count,
            UnreadableLetters = glyphs.Count(static glyph => glyph.Text.All(IsUnreadable)),
            IsPictureOnly = glyphs.Count == 0 ? page.NumberOfImages > 0 : glyphs.Count < StampLetters && IsScan(page),
        };
    }

    private static bool IsScan(Page page) =>
        page.Letters.All(static letter => letter.RenderingMode != TextRenderingMode.Neither)
        && page.GetImages().Any(image => image.BoundingBox.Area > page.Width * page.Height / 2);

    private static bool IsUnreadable(char c) =>
        (char.IsControl(c) && !char.IsWhiteSpace(c))
        || c == '\uFFFD'
        || char.GetUnicodeCategory(c) == UnicodeCategory.PrivateUse;

    /// <summary>
    /// The direction of writing in whole eighths of a turn, so that a slightly skewed scan counts as level.
    /// </summary>
    private static double Direction(Letter letter)
    {
        const double Eighth = Math.PI / 4;
        double rise = letter.EndBaseLine.Y - letter.StartBaseLine.Y;
        double angle = Math.Round(Math.Atan2(rise, letter.EndBaseLine.X - letter.StartBaseLine.X) / Eighth) * Eighth;
        return angle <= -Math.PI ? Math.PI : angle;
    }

    /// <summary>Turns the page so that the letter runs from left to right.</summary>
    private static Glyph Place(Letter letter, Page page)
    {
        (double sin, double cos) = Math.SinCos(Direction(letter));
        PdfPoint start = letter.StartBaseLine;
        double left = (start.X * cos) + (start.Y * sin);
        double right = (letter.EndBaseLine.X * cos) + (letter.EndBaseLine.Y * sin);
        double baseline = page.Height - ((start.Y * cos) - (start.X * sin));
        bool isBold = letter.FontDetails.IsBold || letter.FontName?.Contains("Bold", StringComparison.Ordinal) == true;
        return new Glyph(
            FromTeX(letter.Value),
            left,
            right,
            baseline,
            Math.Max(1, Math.Round(letter.PointSize, 1)),
            isBold
        );
    }

    /// <summary>
    /// TeX's bitmap fonts give bare codes, and keep ligatures and quotes among the control characters.
    /// </summary>
    private static string FromTeX(string code) =>
        code switch
        {
            "\u001B" or "\u000B" => "ff",
            "\u001C" or "\u000C" => "fi",
            "\u001D" => "fl",
            "\u001E" or "\u000E" => "ffi",
            "\u001F" or "\u000F" => "ffl",
            "\u0010" => "“",
            "\u0011" => "”",
            "\u0015" => "–",
            "\u0016" => "—",
            "\u0088" => "•",
            _ => code,
        };

    private static IEnumerable<List<Glyph>> Runs(List<Glyph> glyphs)
    {
        List<Glyph> run = [];
        bool followsSpace = false;
        foreach (Glyph glyph in glyphs)
        {
            if (string.IsNullOrWhiteSpace(glyph.Text))
            {
                followsSpace = true;
                continue;
            }

            if (run is [.., Glyph last])
            {
                double em = Math.Max(last.Size, glyph.Size);
                double gap = (glyph.Left - last.Right) / em;
                double shift = Math.Abs(glyph.Baseline - last.Baseline) / em;
                if (glyph.Text == last.Text && Math.Abs(glyph.Left - last.Left) / em + shift < Overprint)
                {
                    continue;
                }

                followsSpace |= gap > WordGap;
                if (gap is > FragmentGap or < -1 || shift > BaselineShift)
                {
                    yield return run;
                    run = [];
                }
            }

            run.Add(glyph with { FollowsSpace = followsSpace });
            followsSpace = false;
        }

        if (run.Count > 0)
        {
            yield return run;
        }
    }

    private static Fragment Join(List<Glyph> run)
    {
        Glyph usual = run.GroupBy(static glyph => glyph.Size)
            .MaxBy(static group => (group.Count(), group.Key))!
            .First();
        var text = new StringBuilder();
        for (int i = 0; i < run.Count; i++)
        {
            Glyph glyph = run[i];
            text.Append(glyph.FollowsSpace ? " " : "");
            int accent = SpacingAccents.IndexOf(glyph.Text[0]);
            if (accent >= 0 && i + 1 < run.Count && run[i + 1].Left < (glyph.Left + glyph.Right) / 2)
            {
                // TeX draws an accent, steps back, and draws its letter.
                i++;
                text.Append(WithAccent(run[i].Text, CombiningAccents[accent]));
            }
            else if (!(IsRaisedMark(glyph, usual) && MayPrecedeNoteMark(text)))
            {
                text.Append(Spell(glyph.Text));
            }
        }

        bool isBold = run.All(static glyph => glyph.IsBold || !char.IsLetter(glyph.Text[0])) && usual.IsBold;
        return new Fragment(text.ToString().Trim(), run[0].Left, run[^1].Right, usual.Baseline, usual.Size, isBold);
    }

    private static string WithAccent(string letter, char accent) =>
        letter.All(char.IsLetter) ? (letter.Replace('ı', 'i') + accent).Normalize() : letter;

    private static bool IsRaisedMark(Glyph glyph, Glyph usual) =>
        glyph.Size < usual.Size * SuperscriptSize
        && usual.Baseline - glyph.Baseline > usual.Size * SuperscriptRise
        && glyph.Text[0] is (>= '0' and <= '9') or '*' or '∗' or '†' or '‡';

    /// <summary>
    /// A footnote's mark starts a line, or follows punctuation or a word; a power follows "x" or "10".
    /// </summary>
    private static bool MayPrecedeNoteMark(StringBuilder text) =>
        text is [] or [.., '.' or ',' or ';' or ':' or '”' or '?' or '!']
        || (text is [.., char a, char b, char c] && char.IsLetter(a) && char.IsLetter(b) && char.IsLetter(c));

    private static string Spell(string glyph) =>
        glyph switch
        {
            "\uFB00" => "ff",
            "\uFB01" => "fi",
            "\uFB02" => "fl",
            "\uFB03" => "ffi",
            "\uFB04" => "ffl",
            "\uFB05" or "\uFB06" => "st",
            "\u2010" or "\u2011" or "\u00AD" => "-",

            // Word's bullets, from the Symbol and Wingdings fonts.
            "\uF0B7" or "\uF0A7" or "\uF0D8" or "\uF0FC" => "•",
            _ => glyph.All(IsUnreadable) ? "" : glyph,
        };

    private sealed record Glyph(string Text, double Left, double Right, double Baseline, double Size, bool IsBold)
    {
        public bool FollowsSpace { get; init; }
    }
}
