namespace PosTools;

/// <summary>What a shift-reduce parser does next. Its transition system says which words an arc joins.</summary>
public enum ParseAction
{
    /// <summary>Moves the next word from the buffer to the stack.</summary>
    Shift,

    /// <summary>Makes an arc to a dependent on the left of its head.</summary>
    LeftArc,

    /// <summary>Makes an arc to a dependent on the right of its head.</summary>
    RightArc,

    /// <summary>Pops a word that has its head. Only an arc-eager parser does this.</summary>
    Reduce,

    /// <summary>Nothing: the tree is complete.</summary>
    Done,
}
