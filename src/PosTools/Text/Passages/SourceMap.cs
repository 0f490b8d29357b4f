namespace PosTools.Text.Passages;

/// <summary>
/// Where each character of a passage stands in its file, kept as the starts of the runs that were copied.
/// </summary>
internal sealed class SourceMap(int[] runStarts, SourcePlace[] places)
{
    public SourcePlace Locate(int offset)
    {
        int found = Array.BinarySearch(runStarts, offset);
        int run = found >= 0 ? found : ~found - 1;
        return places[run].Right(offset - runStarts[run]);
    }
}
