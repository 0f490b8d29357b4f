using PosTools.Text.Kinds;
using PosTools.Text.Spelling;

namespace PosTools.Analysis.Messages;

/// <summary>Where a piece stands in its line, before any text is copied.</summary>
internal readonly record struct Cut(int Start, int Length, string Kind, bool FollowsSpace)
{
    public bool IsFixed => Kind is PieceKinds.Word or PieceKinds.Mark;

    /// <summary>A code such as <c>ssh2</c> or <c>0x80070005</c> is worth printing until it varies.</summary>
    public bool IsCode => Kind == WordKinds.Code;

    public TextSlice TextIn(string line) => new TextSlice(line).Between(Start, Start + Length);

    public Piece ToPiece(string line)
    {
        if (Kind == PieceKinds.Status)
        {
            return new Piece(HttpStatuses.ClassOf(line[Start]), PieceKinds.Word, FollowsSpace);
        }

        bool isPlaceholder = line[Start] == '<' && Length > 1;
        bool keepsText = IsFixed || (IsCode && !isPlaceholder);
        return new Piece(keepsText ? line.Substring(Start, Length) : null, Kind, FollowsSpace);
    }
}
