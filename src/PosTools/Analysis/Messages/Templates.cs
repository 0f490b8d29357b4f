using System.Text;

namespace PosTools.Analysis.Messages;

/// <summary>Compares, joins and prints templates. A gap is the marks and slots between two fixed words.</summary>
internal static class Templates
{
    /// <summary>A longer row of one placeholder prints as a list.</summary>
    private const int MostRepeats = 4;

    /// <summary>No piece holds these two, as they are white space.</summary>
    public const char SlotSign = '\t';
    public const char Separator = ' ';

    /// <summary>
    /// What the messages of one group share. A gap with slots counts as one slot, so that lists of any length agree.
    /// </summary>
    public static string Skeleton(Piece[] pieces)
    {
        var skeleton = new StringBuilder();
        for (int start = 0; start <= pieces.Length; )
        {
            int end = GapEnd(pieces, start);
            if (IsOpen(pieces, start, end))
            {
                skeleton.Append(SlotSign);
                start = end;
            }

            for (; start <= end && start < pieces.Length; start++)
            {
                skeleton.Append(pieces[start].Text).Append(Separator);
            }

            start = end + 1;
        }

        return skeleton.ToString();
    }

    /// <summary>The template that covers two with the same skeleton.</summary>
    public static Piece[] Join(Piece[] first, Piece[] second)
    {
        var joined = new List<Piece>(first.Length);
        int firstStart = 0;
        int secondStart = 0;
        while (firstStart <= first.Length)
        {
            int firstEnd = GapEnd(first, firstStart);
            int secondEnd = GapEnd(second, secondStart);
            Gaps.Join(Part(first, firstStart, firstEnd), Part(second, secondStart, secondEnd), joined);
            if (firstEnd < first.Length)
            {
                joined.Add(first[firstEnd]);
            }

            firstStart = firstEnd + 1;
            secondStart = secondEnd + 1;
        }

        return [.. joined];
    }

    public static string Print(Piece[] pieces)
    {
        var text = new StringBuilder();
        for (int i = 0; i < pieces.Length; i++)
        {
            Piece piece = pieces[i];
            text.Append(piece.FollowsSpace && i > 0 ? " " : "");
            text.Append(piece.Printed);
            (int last, int repeats) = RowFrom(pieces, i);
            if (repeats > MostRepeats)
            {
                text.Append("...");
                i = last;
            }
        }

        return text.ToString();
    }

    private static (int Last, int Repeats) RowFrom(Piece[] pieces, int start)
    {
        int last = start;
        int repeats = 1;
        for (int i = start + 1; i < pieces.Length && pieces[start].Text is null; i++)
        {
            if (pieces[i].Text is null && pieces[i].Kind == pieces[start].Kind)
            {
                last = i;
                repeats++;
            }
            else if (pieces[i].Text != ",")
            {
                break;
            }
        }

        return (last, repeats);
    }

    private static int GapEnd(Piece[] pieces, int start)
    {
        int end = start;
        while (end < pieces.Length && !pieces[end].IsWord)
        {
            end++;
        }

        return end;
    }

    /// <summary>Whether a gap has a slot, or a key's empty value.</summary>
    private static bool IsOpen(Piece[] pieces, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            bool isEmptyValue = pieces[i].Text == "=" && (i + 1 == pieces.Length || pieces[i + 1].FollowsSpace);
            if (pieces[i].IsSlot || isEmptyValue)
            {
                return true;
            }
        }

        return false;
    }

    private static Piece[] Part(Piece[] pieces, int start, int end)
    {
        var part = new Piece[end - start];
        Array.Copy(pieces, start, part, 0, part.Length);
        return part;
    }
}
