namespace PosTools.Parts.Parsing;

/// <summary>A step of the arc-hybrid system. Saved models depend on the order.</summary>
internal enum Move
{
    /// <summary>Pushes the next word onto the stack.</summary>
    Shift,

    /// <summary>Pops the stack, and makes the next word its head.</summary>
    Left,

    /// <summary>Pops the stack, and makes the word under it its head.</summary>
    Right,
}
