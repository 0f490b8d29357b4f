namespace PosTools.Reading.Logs;

/// <summary>Joins the pieces of long lines, which a container's runtime cuts at 16 KB.</summary>
internal static class CutLines
{
    /// <summary>A line's rest follows within this many lines of the other stream, or is lost.</summary>
    private const int FarthestPiece = 100;

    /// <summary>Puts each whole line in the place of its first piece, and leaves the other pieces blank.</summary>
    public static void Join(List<InnerLine> lines)
    {
        for (int first = 0; first < lines.Count; first++)
        {
            if (lines[first].Wrapper is not { IsPartial: true } wrapper)
            {
                continue;
            }

            List<(PlacedText Text, int LinesDown)> pieces = [(lines[first].Text, 0)];
            int last = first;
            while (lines[last].Wrapper!.IsPartial && NextOfStream(lines, last) is int next)
            {
                pieces.Add((lines[next].Text, next - first));
                last = next;
            }

            foreach ((PlacedText text, int linesDown) in pieces.Skip(1))
            {
                lines[first + linesDown] = new InnerLine(text.Between(0, 0), Wrapper: null);
            }

            lines[first] = new InnerLine(PlacedText.Join(pieces), wrapper);
        }
    }

    private static int? NextOfStream(List<InnerLine> lines, int after)
    {
        Wrapper wrapper = lines[after].Wrapper!;
        int count = Math.Min(FarthestPiece, lines.Count - after - 1);
        int next = lines.FindIndex(after + 1, count, line =>
            line.Wrapper?.Stream == wrapper.Stream && line.Wrapper?.Host == wrapper.Host
        );
        return next < 0 ? null : next;
    }
}
