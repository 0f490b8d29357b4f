namespace PosTools.Text.Splitting;

/// <summary>What a line's last word says about its sentence.</summary>
internal enum LineEnding
{
    /// <summary>The sentence may or may not go on.</summary>
    Open,

    /// <summary>The sentence is over, as after a full stop.</summary>
    Finished,

    /// <summary>More is due, as after a comma or "the".</summary>
    Unfinished,

    /// <summary>An abbreviation such as "Dr.", which has a name after it in prose, but may end an item.</summary>
    Title,
}
