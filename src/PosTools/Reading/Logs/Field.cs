using PosTools.Text.Passages;

namespace PosTools.Reading.Logs;

internal enum FieldKind
{
    /// <summary>The line has ended.</summary>
    None,
    Time,
    Level,
    Bracket,
    Number,

    /// <summary>Marks that stand alone, such as a dash or an arrow.</summary>
    Mark,

    /// <summary>Letters as in prose: none but the first is a capital.</summary>
    Word,
    Capitals,

    /// <summary>Anything else, such as a host, a class or an identifier.</summary>
    Name,
}

/// <summary>What parts a field from the next.</summary>
internal enum Gap
{
    Space,

    /// <summary>Two spaces or more.</summary>
    Padding,

    /// <summary>A colon and a space, or a bracket that closes nothing.</summary>
    Colon,

    /// <summary>A bar or a tab; after a time or a level, also a tight comma, semicolon or colon.</summary>
    Delimiter,
}

/// <summary>One field of a line. A bracket may hold a time, a level or both.</summary>
internal struct Field
{
    public FieldKind Kind;
    public int Start;
    public int End;

    /// <summary>Where the following field starts.</summary>
    public int Next;
    public Gap Gap;
    public char Delimiter;
    public TextRange Time;
    public string? Level;

    public readonly int Length => End - Start;
}
