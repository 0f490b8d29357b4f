namespace PosTools.Learning.Parsing;

/// <summary>A step of a shift-reduce parser. Each system says what it does. Saved models depend on the order.</summary>
internal enum Move
{
    /// <summary>Pushes the next word onto the stack.</summary>
    Shift,

    /// <summary>Makes an arc to a dependent on the left of its head.</summary>
    Left,

    /// <summary>Makes an arc to a dependent on the right of its head.</summary>
    Right,

    /// <summary>Pops a word that has its head. Only the arc-eager system needs it.</summary>
    Reduce,
}
