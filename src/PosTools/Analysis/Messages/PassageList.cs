using System.Collections.ObjectModel;

namespace PosTools.Analysis.Messages;

/// <summary>Passages that print as their number, so that a group's row in a CSV file stays short.</summary>
internal sealed class PassageList(Passage[] passages) : ReadOnlyCollection<Passage>(passages)
{
    public static readonly PassageList None = new([]);

    public override string ToString() =>
        Count switch
        {
            0 => string.Empty,
            1 => "1 passage",
            _ => FormattableString.Invariant($"{Count} passages"),
        };
}
