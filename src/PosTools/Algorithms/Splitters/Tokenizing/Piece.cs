namespace PosTools.Algorithms.Splitters.Tokenizing;

/// <summary>Characters that no treebank divides: letters, digits, one mark, or something like an address.</summary>
/// <param name="Text">Its characters.</param>
/// <param name="Start">Where it starts in its stretch of text.</param>
/// <param name="IsWhole">Whether it is surely a token by itself.</param>
internal readonly record struct Piece(string Text, int Start, bool IsWhole)
{
    public int End => Start + Text.Length;
}
