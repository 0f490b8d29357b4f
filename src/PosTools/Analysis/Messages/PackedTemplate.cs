using System.Text;
using PosTools.Text.Spelling;

namespace PosTools.Analysis.Messages;

/// <summary>
/// A template at rest: its text, and two or so bytes for each piece. An array of pieces, each with a string of its own,
/// takes four times the memory.
/// </summary>
internal readonly struct PackedTemplate
{
    private const int KindMask = 0b1_1111;
    private const int FollowsSpace = 0b10_0000;
    private const int HasText = 0b100_0000;

    private static readonly string[] Kinds = [PieceKinds.Word, PieceKinds.Mark, .. PieceKinds.Slots];

    private readonly string _text;

    /// <summary>
    /// For each piece, its kind and flags, then its length as a sum of bytes that ends with one below 255.
    /// </summary>
    private readonly byte[] _layout;

    public PackedTemplate(Piece[] pieces)
    {
        var text = new StringBuilder();
        var layout = new List<byte>(2 * pieces.Length);
        foreach (Piece piece in pieces)
        {
            string printed = piece.Printed;
            text.Append(piece.FollowsSpace ? " " : "").Append(printed);
            int flags = (piece.FollowsSpace ? FollowsSpace : 0) | (piece.Text is null ? 0 : HasText);
            layout.Add((byte)(Array.IndexOf(Kinds, piece.Kind) | flags));
            for (int left = printed.Length; left >= 0; left -= byte.MaxValue)
            {
                layout.Add((byte)Math.Min(left, byte.MaxValue));
            }
        }

        _text = text.ToString();
        _layout = [.. layout];
    }

    /// <summary>The number of pieces.</summary>
    public int Length => _layout.Count(static value => value < byte.MaxValue) / 2;

    public Piece[] Unpack() => [.. Entries().Select(ToPiece)];

    public Piece PieceAt(int index) => ToPiece(Entries().ElementAt(index));

    /// <summary>Each piece's kind and printed text, without making a string of it.</summary>
    public IEnumerable<(string Kind, TextSlice Text)> Slices()
    {
        var text = new TextSlice(_text);
        foreach ((int flags, int start, int length) in Entries())
        {
            yield return (Kinds[flags & KindMask], text.Between(start, start + length));
        }
    }

    /// <summary>The text for a result. Unless a list is shortened, it is the string that is held anyway.</summary>
    public string Print()
    {
        string printed = Templates.Print(Unpack());
        return printed == _text ? _text : printed;
    }

    private IEnumerable<(int Flags, int Start, int Length)> Entries()
    {
        int start = 0;
        for (int at = 0; at < _layout.Length; at++)
        {
            int flags = _layout[at];
            int length = 0;
            do
            {
                at++;
                length += _layout[at];
            } while (_layout[at] == byte.MaxValue);

            start += (flags & FollowsSpace) == 0 ? 0 : 1;
            yield return (flags, start, length);
            start += length;
        }
    }

    private Piece ToPiece((int Flags, int Start, int Length) entry)
    {
        string? text = (entry.Flags & HasText) == 0 ? null : _text.Substring(entry.Start, entry.Length);
        return new Piece(text, Kinds[entry.Flags & KindMask], (entry.Flags & FollowsSpace) != 0);
    }
}
