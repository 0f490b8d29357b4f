using System.Text.RegularExpressions;

namespace PosTools.Documents.Pdf;

/// <summary>Spells raised and lowered glyphs so that 10⁶ does not become 106. Distances are in ems.</summary>
internal static partial class RaisedText
{
    private const double SmallSize = 0.85;
    private const double Rise = 0.2;
    private const double Drop = 0.08;

    /// <summary>How far a digit or sign of full size must be from the baseline.</summary>
    private const double FullSizeShift = 0.24;

    private enum Level
    {
        Baseline,
        Raised,
        Lowered,
    }

    /// <param name="run">The glyphs of a fragment.</param>
    /// <param name="body">A glyph that stands on the fragment's baseline.</param>
    public static string Spell(List<Glyph> run, Glyph body)
    {
        var text = new StringBuilder();

        // The nearest glyph on the baseline is the measure, because a scanned line may slope.
        Glyph measure = run[0].Size < body.Size * SmallSize ? body : run[0];
        int next = 0;
        while (next < run.Count)
        {
            Glyph glyph = run[next++];
            text.Append(glyph.FollowsSpace ? " " : "");
            Level level = LevelOf(glyph, measure);
            if (level == Level.Baseline)
            {
                text.Append(glyph.Text);
                measure = glyph;
                continue;
            }

            var script = new StringBuilder(glyph.Text);
            while (next < run.Count && !run[next].FollowsSpace && LevelOf(run[next], measure) == level)
            {
                script.Append(run[next++].Text);
            }

            text.Append(Spell(script.ToString(), level, text));
        }

        return text.ToString().Trim();
    }

    /// <summary>Whether a glyph is a smaller one above or below the baseline of another.</summary>
    public static bool IsScriptOf(Glyph glyph, Glyph other) =>
        glyph.Size < other.Size * SmallSize && LevelOf(glyph, other) != Level.Baseline;

    private static Level LevelOf(Glyph glyph, Glyph measure)
    {
        double rise = (measure.Baseline - glyph.Baseline) / measure.Size;
        bool isSmall = glyph.Size < measure.Size * SmallSize;
        bool isShiftedSign =
            Math.Abs(rise) > FullSizeShift
            && glyph.Size <= measure.Size
            && !glyph.FollowsSpace
            && (char.IsAsciiDigit(glyph.Text[0]) || glyph.Text is "+" or "-" or "−" or "–")
            && char.IsLetterOrDigit(measure.Text[^1]);
        return rise switch
        {
            _ when !isSmall && !isShiftedSign => Level.Baseline,
            > Rise => Level.Raised,
            < -Drop => Level.Lowered,
            _ => Level.Baseline,
        };
    }

    private static string Spell(string script, Level level, StringBuilder text)
    {
        const int LongestUnit = 12;
        int length = Math.Min(text.Length, LongestUnit);
        string before = text.ToString(text.Length - length, length);
        bool isRaised = level == Level.Raised;
        if (
            isRaised
            && NoteMark().IsMatch(script)
            && MayPrecedeNoteMark().IsMatch(before)
            && !TakesPower().IsMatch(before)
        )
        {
            return "";
        }

        if ((isRaised ? Scripts.Raised(script) : Scripts.Lowered(script)) is string shifted)
        {
            return shifted;
        }

        // Unicode has no raised form for most letters. Only after a number do they need one.
        bool followsNumber = before is [.., >= '0' and <= '9'];
        if (!followsNumber || !script.Any(char.IsLetterOrDigit) || OrdinalEnding().IsMatch(script))
        {
            return script;
        }

        string mark = isRaised ? "^" : "_";
        return script.Length == 1 ? mark + script : $"{mark}({script})";
    }

    [GeneratedRegex("^[0-9*∗†‡]([0-9*∗†‡,–-]*)$")]
    private static partial Regex NoteMark();

    /// <summary>
    /// A footnote's mark starts a line, or follows punctuation or a word; a power follows "x" or "10".
    /// </summary>
    [GeneratedRegex(@"(^|[.,;:”?!]|\p{L}{3})$")]
    private static partial Regex MayPrecedeNoteMark();

    [GeneratedRegex(@"(?<!\p{L})(sin|cos|tan|log|sec|min|mol|rad|inch)$")]
    private static partial Regex TakesPower();

    [GeneratedRegex("^(st|nd|rd|th|ST|ND|RD|TH|e|er|re|ère|ème|o|a|º|ª)$")]
    private static partial Regex OrdinalEnding();
}
