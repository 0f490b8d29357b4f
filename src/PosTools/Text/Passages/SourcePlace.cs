namespace PosTools.Text.Passages;

/// <summary>A place in a file. Both numbers count from 1, and columns count UTF-16 units.</summary>
internal readonly record struct SourcePlace(int Line, int Column)
{
    public SourcePlace Right(int columns) => new(Line, Column + columns);
}
