namespace PosTools.Analysis.Messages;

/// <summary>A word, a mark or a value of a template.</summary>
/// <param name="Text">How it is written; null for a value that prints as its kind.</param>
/// <param name="Kind">One of <see cref="PieceKinds"/>, or the kind of a token.</param>
/// <param name="FollowsSpace">Whether white space stands before it.</param>
internal readonly record struct Piece(string? Text, string Kind, bool FollowsSpace)
{
    public bool IsWord => Kind == PieceKinds.Word;

    public bool IsMark => Kind == PieceKinds.Mark;

    /// <summary>Whether it may differ between the messages of one group.</summary>
    public bool IsSlot => !IsWord && !IsMark;

    public string Printed => Text ?? $"<{Kind}>";
}
