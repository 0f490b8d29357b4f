namespace PosTools.Text.Passages;

/// <summary>
/// The values of <see cref="Passage.Kind"/>. They are strings, so that they read the same in JSON and CSV.
/// </summary>
internal static class PassageKinds
{
    public const string Paragraph = nameof(Paragraph);
    public const string Heading = nameof(Heading);
    public const string ListItem = nameof(ListItem);
    public const string Cell = nameof(Cell);
    public const string Subject = nameof(Subject);
    public const string Message = nameof(Message);

    public static readonly string[] All = [Paragraph, Heading, ListItem, Cell, Subject, Message];
}
