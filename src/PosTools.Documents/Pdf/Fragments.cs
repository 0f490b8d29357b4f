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
    private const int ShortRun = 12;

    /// <summary>A scanner may stamp a number or its name on a page.</summary>
    private const int StampLetters = 40;

    private const string SpacingAccents = "´¨ˆ˜¸ˇ˚˘˝";
    private const string CombiningAccents = "\u0301\u0308\u0302\u0303\u0327\u030C\u030A\u0306\u030B";

    public static PageText Read(DrawnPage page)
    {
        // Text that runs in another direction than most is a watermark, a stamp or the label of an axis.
        double? direction = page
            .Glyphs.GroupBy(static glyph => glyph.Direction)
            .MaxBy(static group => group.Count())
            ?.Key;
        List<Glyph> glyphs = page.Glyphs.FindAll(glyph => glyph.Direction == direction);
        return new PageText(page.Number, page.Height, Of(glyphs))
        {
            Letters = glyphs.Count,
            UnreadableLetters = glyphs.Count(static glyph => glyph.Text == Glyph.Unknown),
            HasSidewaysText = page.Glyphs.Exists(glyph =>
                glyph.Direction != direction && glyph.Text.Any(char.IsLetterOrDigit)
            ),
            IsPictureOnly = glyphs.Count == 0 ? page.HasPicture : glyphs.Count < StampLetters && page.IsScan,
            Entries = page.Entries,
            Losses = page.Losses,
        };
    }

    /// <summary>The fragments of glyphs that run in one direction, from top to bottom.</summary>
    public static List<Fragment> Of(List<Glyph> glyphs)
    {
        IEnumerable<Fragment> fragments = Runs(glyphs).Select(Join).Where(static run => run.Text.Length > 0);

        // Some programs make bold type by printing twice.
        fragments = fragments.DistinctBy(static run => (run.Text, Math.Round(run.Left), Math.Round(run.Baseline)));
        return [.. fragments.OrderBy(static run => run.Baseline)];
    }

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

        // In 10⁻¹², most of the glyphs are not on the baseline.
        usual = RaisedText.IsScriptOf(usual, run[0]) && run.Count < ShortRun ? run[0] : usual;
        string text = RaisedText.Spell(WithAccents(run), usual);
        bool isBold = run.All(static glyph => glyph.IsBold || !char.IsLetter(glyph.Text[0])) && usual.IsBold;
        return new Fragment(text, run[0].Left, run[^1].Right, usual.Baseline, usual.Size, isBold);
    }

    /// <summary>TeX draws an accent, steps back, and draws its letter.</summary>
    private static List<Glyph> WithAccents(List<Glyph> run)
    {
        var joined = new List<Glyph>(run.Count);
        for (int i = 0; i < run.Count; i++)
        {
            Glyph glyph = run[i];
            int accent = SpacingAccents.IndexOf(glyph.Text[0]);
            if (accent >= 0 && i + 1 < run.Count && run[i + 1].Left < (glyph.Left + glyph.Right) / 2)
            {
                Glyph letter = run[++i];
                glyph = letter with
                {
                    Text = WithAccent(letter.Text, CombiningAccents[accent]),
                    FollowsSpace = glyph.FollowsSpace,
                };
            }

            joined.Add(glyph);
        }

        return joined;
    }

    private static string WithAccent(string letter, char accent) =>
        letter.All(char.IsLetter) ? (letter.Replace('ı', 'i') + accent).Normalize() : letter;
}
