namespace PosTools.Rendering;

/// <summary>
/// Results that are to show as one output. It is not a list itself, or PowerShell would take it apart again.
/// </summary>
internal sealed class ResultGroup
{
    public List<object> Items { get; } = [];
}
