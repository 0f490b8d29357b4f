namespace PosTools.Text.Passages;

/// <summary>Where a log's entry comes from, as far as it says.</summary>
internal sealed record LogOrigin(string? Host = null, string? Component = null, string? EventId = null)
{
    public static readonly LogOrigin Unknown = new();

    /// <summary>These facts, and the other's where these are silent.</summary>
    public LogOrigin Or(LogOrigin other) =>
        new(Host ?? other.Host, Component ?? other.Component, EventId ?? other.EventId);
}
