namespace PosTools.Reading.Input;

/// <summary>A sheet of a workbook, with the text of each cell of each row, from the first on.</summary>
internal sealed record Sheet(string Name, bool IsHidden, IEnumerable<string[]> Rows);
