using System.Runtime.CompilerServices;
using PosTools.Text.English;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>
/// Weighs whether the lines since the last blank one are a log or a list, with one item on each, or wrapped prose. A
/// margin breaks a line anywhere, often next to a function word, and only when it is full; an item ends where it is
/// complete, and starts like its neighbours. Each line break adds its evidence to a score.
/// </summary>
internal sealed class LineBlock
{
    /// <summary>A line this long was probably broken by its margin and not by its author.</summary>
    public const int WrappedLength = 55;

    /// <summary>Nobody wraps at a wider margin.</summary>
    public const int WidestMargin = 160;

    private const int NarrowestMargin = 24;

    /// <summary>Writers who wrap by hand may leave this much of a line empty.</summary>
    private const int MarginSlack = 6;

    private const int RecordsInLog = 2;

    // The score stays within bounds, so that a few lines can turn it.
    private const int ScoreBound = 9;
    private const int SureScore = 5;
    private const int LikelyScore = 3;

    // Evidence for prose.
    private const int EndsUnfinished = -3;
    private const int StartsWithFunctionWord = -2;
    private const int HangsIndented = -2;
    private const int FillsLine = -1;
    private const int DropsCapital = -4;

    // Evidence for a list.
    private const int LeavesRoom = 2;
    private const int IsShort = 1;
    private const int OverrunsAnyMargin = 4;
    private const int OpensItem = 2;
    private const int FollowsItem = 1;
    private const int RepeatsFirstWord = 3;
    private const int SharesSign = 2;

    private LineHead head = new();
    private LineHead previousHead = new();
    private int score;
    private int records;
    private int previousEnd;
    private int earlierEnd;
    private int previousIndent;
    private bool previousIsCapitalized;

    /// <summary>Whether no two of the lines should be joined.</summary>
    public bool IsList => IsLog || score >= SureScore;

    /// <summary>Whether the same holds, given also that the last line stops without ending its sentence.</summary>
    public bool IsLikelyList => score >= LikelyScore;

    /// <summary>Whether so many lines are records that no later line can turn the verdict.</summary>
    public bool IsLog => records >= RecordsInLog;

    public bool HasRecord => records > 0;

    public void Clear()
    {
        records = 0;
        StartItem();
    }

    /// <summary>After a bullet or the like, which shows where items start, the lines before say nothing more.</summary>
    public void StartItem()
    {
        score = 0;
        previousEnd = 0;
        earlierEnd = 0;
    }

    /// <summary>Takes in the next line.</summary>
    /// <param name="line">The line without its indent.</param>
    /// <param name="indent">The width of the indent.</param>
    /// <param name="kind">The line's kind.</param>
    /// <param name="ending">How the line before it ended.</param>
    [MethodImpl(Jit.Hot)]
    public void Add(TextSlice line, int indent, LineKind kind, LineEnding ending)
    {
        TextSlice text = kind == LineKind.Prose ? WithoutMarginMarks(line) : line;
        if (text.Length == 0)
        {
            StartItem();
            return;
        }

        LineHead spare = previousHead;
        previousHead = head;
        head = spare;
        head.Read(text);

        // Prose can have a date or an address at the start of a line, but then mostly in the middle of a phrase.
        bool isInPhrase = ending == LineEnding.Unfinished && !HasRecord;
        if (!isInPhrase && (kind == LineKind.Record || head.HasStamp) && !GoesOnAsProse(text))
        {
            records++;
        }

        int end = indent + line.Length;
        if (previousEnd > 0)
        {
            int evidence = ending == LineEnding.Finished ? Likeness() / 2 : Weigh(text, indent, end, ending);
            score = Math.Max(-ScoreBound, Math.Min(ScoreBound, score + evidence));
        }

        earlierEnd = previousEnd;
        previousEnd = end;
        previousIndent = indent;
        previousIsCapitalized = char.IsUpper(text[0]);
    }

    /// <summary>Drops the marks that open every line of a quoted mail or a comment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TextSlice WithoutMarginMarks(TextSlice line)
    {
        int start = 0;
        for (int at = 0; line[at] is '>' or '/' or ';' or '%' or ' '; at++)
        {
            if (line[at] == ' ' || at == line.Length - 1)
            {
                start = at + 1;
            }
        }

        return line.Skip(start);
    }

    /// <summary>As in "192.0.2.5 and the gateway".</summary>
    private static bool GoesOnAsProse(TextSlice text)
    {
        TextSlice rest = text.Skip(text.IndexOf(' ') + 1);
        TextSlice second = rest.Take(rest.SkipWhile(0, IsAsciiLetter));
        return char.IsLower(second[0]) && rest[second.Length] == ' ' && EnglishWords.FunctionWords.Contains(second);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Weigh(TextSlice text, int indent, int end, LineEnding ending)
    {
        int proseEvidence = ending == LineEnding.Unfinished ? EndsUnfinished : 0;
        proseEvidence += head.OpensWithFunctionWord ? StartsWithFunctionWord : 0;
        if (proseEvidence < 0)
        {
            return proseEvidence + (Likeness() / 2);
        }

        int hanging = indent > previousIndent && !head.OpensItem ? HangsIndented : 0;
        return hanging + Likeness() + WeighWidth(text, end);
    }

    private int Likeness()
    {
        int evidence = SharesSign * head.SignsSharedWith(previousHead);
        evidence += head.OpensLike(previousHead) ? RepeatsFirstWord : 0;
        if (head.OpensItem)
        {
            evidence += previousHead.OpensItem ? OpensItem + FollowsItem : OpensItem;
        }

        return evidence;
    }

    /// <summary>Asks whether the line's first word would have fitted on the line before.</summary>
    private int WeighWidth(TextSlice text, int end)
    {
        if (previousEnd > WidestMargin)
        {
            return OverrunsAnyMargin;
        }

        int space = text.IndexOf(' ');
        int endWithWord = previousEnd + 1 + (space < 0 ? text.Length : space);
        int width = Math.Max(end, earlierEnd);
        if (endWithWord + MarginSlack < width)
        {
            return LeavesRoom;
        }

        if (previousEnd < WrappedLength)
        {
            bool fillsNarrowColumn = previousEnd >= NarrowestMargin && endWithWord > width && !head.OpensItem;
            return fillsNarrowColumn ? 0 : IsShort;
        }

        bool dropsCapital = previousIsCapitalized && char.IsLower(text[0]) && !head.OpensItem;
        return dropsCapital ? DropsCapital : FillsLine;
    }
}
