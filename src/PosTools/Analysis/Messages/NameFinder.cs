using PosTools.Text.English;
using PosTools.Text.Kinds;
using PosTools.Text.Spelling;

namespace PosTools.Analysis.Messages;

/// <summary>
/// Turns words into slots where one line alone shows that they are names or units. Such a slot prints as it is
/// written until another line differs there.
/// </summary>
internal sealed class NameFinder(WordRanker ranker)
{
    /// <summary>Anything longer in quotes is a message of its own.</summary>
    private const int MostQuotedPieces = 3;

    public Piece[] PiecesOf(string message, List<Cut> cuts)
    {
        Piece[] pieces = [.. cuts.Select(cut => cut.ToPiece(message))];
        for (int i = 0; i < pieces.Length; i++)
        {
            if (!pieces[i].IsWord || TextAt(pieces, i + 1).Is("="))
            {
                continue;
            }

            if (i > 0 && pieces[i - 1].Kind == WordKinds.Number && MessageWords.Units.Contains(TextAt(pieces, i)))
            {
                pieces[i] = pieces[i] with { Kind = PieceKinds.Unit };
            }
            else if (IsName(pieces, i))
            {
                pieces[i] = pieces[i] with { Kind = PieceKinds.Name };
            }
        }

        return pieces;
    }

    private static TextSlice TextAt(Piece[] pieces, int i) =>
        new(i >= 0 && i < pieces.Length ? pieces[i].Text ?? "" : "");

    private static bool IsQuote(TextSlice text) => text.Is("\"") || text.Is("'") || text.Is("`");

    private static bool IsAssigned(Piece[] pieces, int i)
    {
        // In "logname= uid" the value is empty, but in "tag = null" it is not.
        return TextAt(pieces, i - 1).Is("=") && (!pieces[i].FollowsSpace || pieces[i - 1].FollowsSpace);
    }

    private static bool FollowsTitle(Piece[] pieces, int i)
    {
        int title = TextAt(pieces, i - 1) is { Length: 1 } mark && mark[0] is ':' or '(' or '[' ? i - 2 : i - 1;
        return MessageWords.Titles.Contains(TextAt(pieces, title))
            && !MessageWords.Attributes.Contains(TextAt(pieces, i));
    }

    /// <summary>Such as "for root from": a common noun would have a determiner.</summary>
    private static bool StandsBare(Piece[] pieces, int i)
    {
        TextSlice before = TextAt(pieces, i - 1);
        bool isAgent = before.Is("for") || before.Is("by") || before.Is("as") || before.Is("from");
        return isAgent && MessageWords.Prepositions.Contains(TextAt(pieces, i + 1));
    }

    private bool IsName(Piece[] pieces, int i)
    {
        bool isCued =
            IsAssigned(pieces, i)
            || FollowsTitle(pieces, i)
            || StandsBare(pieces, i)
            || MessageWords.PersonalVerbs.Contains(TextAt(pieces, i + 1))
            || IsQuotedName(pieces, i);
        if (isCued)
        {
            return ranker.Of(pieces[i].Text!) is not (WordRank.Outcome or WordRank.Predicate);
        }

        // A dotted name that opens a message, or is called, says where the message is from.
        bool isQualified = i > 0 && TextAt(pieces, i).Contains('.') && !TextAt(pieces, i + 1).Is("(");
        return isQualified && ranker.Of(pieces[i].Text!) == WordRank.Proper;
    }

    private static bool IsQuotedName(Piece[] pieces, int i)
    {
        if (IsQuote(TextAt(pieces, i - 1)) && IsQuote(TextAt(pieces, i + 1)) && !pieces[i].FollowsSpace)
        {
            return true;
        }

        for (int open = i - 1; open >= Math.Max(1, i - MostQuotedPieces); open--)
        {
            if (IsQuote(TextAt(pieces, open)))
            {
                return TextAt(pieces, open - 1).Is("=") && ClosesSoon(pieces, open, i);
            }
        }

        return false;
    }

    private static bool ClosesSoon(Piece[] pieces, int open, int inside)
    {
        for (int close = inside + 1; close <= open + 1 + MostQuotedPieces; close++)
        {
            if (IsQuote(TextAt(pieces, close)))
            {
                return true;
            }
        }

        return false;
    }
}
