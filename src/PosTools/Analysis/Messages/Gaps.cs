namespace PosTools.Analysis.Messages;

/// <summary>Joins what two templates have between the same two fixed words.</summary>
internal static class Gaps
{
    /// <summary>Lines two gaps up from both ends. What is left between is optional, or else of no one kind.</summary>
    public static void Join(Piece[] first, Piece[] second, List<Piece> joined)
    {
        (Piece[] longer, Piece[] shorter) = first.Length >= second.Length ? (first, second) : (second, first);
        int extra = longer.Length - shorter.Length;
        int head = 0;
        for (; head < shorter.Length && Fit(longer[head], shorter[head]); head++)
        {
            joined.Add(Cover(longer[head], shorter[head]));
        }

        int tail = shorter.Length;
        while (tail > head && Fit(longer[tail - 1 + extra], shorter[tail - 1]))
        {
            tail--;
        }

        if (tail > head)
        {
            joined.Add(new Piece(null, PieceKinds.Value, longer[head].FollowsSpace));
        }
        else
        {
            joined.AddRange(Optional([.. longer.Skip(head).Take(extra)]));
        }

        for (int i = tail; i < shorter.Length; i++)
        {
            joined.Add(Cover(longer[i + extra], shorter[i]));
        }
    }

    /// <summary>Marks that only some lines have are left out, unless they come with a value.</summary>
    private static IEnumerable<Piece> Optional(Piece[] pieces) =>
        pieces.Any(static piece => piece.IsSlot)
            ? pieces.Select(static piece => piece.IsSlot ? piece with { Text = null } : piece)
            : [];

    private static bool Fit(Piece first, Piece second) =>
        first.IsSlot ? second.IsSlot : second.IsMark && first.Text == second.Text;

    private static Piece Cover(Piece first, Piece second)
    {
        string? text = first.Text == second.Text ? first.Text : null;
        return new Piece(text, PieceKinds.Covering(first.Kind, second.Kind), first.FollowsSpace);
    }
}
