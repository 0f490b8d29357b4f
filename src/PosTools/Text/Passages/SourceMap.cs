namespace PosTools.Text.Passages;

/// <summary>
/// Where each character of a passage stands in its file, kept as the starts of the runs that were copied.
/// </summary>
internal sealed class SourceMap(int[] runStarts, SourcePlace[] places)
{
    /// <summary>The map of a text, given the place of each of its characters in order.</summary>
    public static SourceMap Of(IEnumerable<SourcePlace> characters)
    {
        List<int> starts = [];
        List<SourcePlace> runPlaces = [];
        SourcePlace expected = default;
        int offset = 0;
        foreach (SourcePlace place in characters)
        {
            if (place != expected)
            {
                starts.Add(offset);
                runPlaces.Add(place);
            }

            expected = place.Right(1);
            offset++;
        }

        return new SourceMap([.. starts], [.. runPlaces]);
    }

    public SourceMap MovedDown(int lines) =>
        new(runStarts, Array.ConvertAll(places, place => place with { Line = place.Line + lines }));

    public SourcePlace Locate(int offset)
    {
        int found = Array.BinarySearch(runStarts, offset);
        int run = found >= 0 ? found : ~found - 1;
        return places[run].Right(offset - runStarts[run]);
    }
}
