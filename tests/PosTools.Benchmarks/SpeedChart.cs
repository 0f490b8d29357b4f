using PosTools.Rendering;

namespace PosTools.Benchmarks;

/// <summary>The README's chart of accuracy against speed.</summary>
internal static class SpeedChart
{
    private const double Left = 64,
        Right = 700,
        Top = 20,
        Bottom = 310,
        LeastPower = 3.5,
        MostPower = 7.2,
        LeastAccuracy = 84,
        MostAccuracy = 98;

    public static string Draw(IEnumerable<SpeedResult> results)
    {
        static double X(double speed) =>
            Left + ((Math.Log10(speed) - LeastPower) / (MostPower - LeastPower) * (Right - Left));
        static double Y(double percent) =>
            Bottom - ((percent - LeastAccuracy) / (MostAccuracy - LeastAccuracy) * (Bottom - Top));
        var svg = new StringBuilder(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 720 360\" width=\"720\" "
                + "font-family=\"sans-serif\" font-size=\"13\" fill=\"#222\">\n<rect width=\"720\" height=\"360\" "
                + "fill=\"#fff\"/>\n"
        );
        foreach (double speed in new[] { 1e4, 1e5, 1e6, 1e7 })
        {
            svg.AppendLine(
                Svg.Path($"M{X(speed):0} {Top}V{Bottom}", "stroke=\"#ddd\"")
                    + Svg.Text(X(speed), Bottom + 18, $"{speed:N0}")
            );
        }

        for (double percent = LeastAccuracy; percent <= MostAccuracy; percent += 2)
        {
            svg.AppendLine(
                Svg.Path($"M{Left} {Y(percent):0}H{Right}", "stroke=\"#ddd\"")
                    + Svg.Text(Left - 6, Y(percent) + 4, $"{percent}%", anchor: "end")
            );
        }

        foreach (SpeedResult result in results)
        {
            (double x, double y) = (X(result.WordsPerSecond), Y(100 * result.Accuracy));
            svg.AppendLine(
                Svg.Path(
                    $"M{x - 6:0} {y:0}l6 -6 6 6 -6 6z",
                    result.IsOurs ? "fill=\"#1f6fc4\"" : "fill=\"#fff\" stroke=\"#555\" stroke-width=\"2\""
                )
                    + (
                        result.IsOurs
                            ? Svg.Text(
                                Math.Clamp(x, Left + 80, Right - 64),
                                y - 11,
                                "PosTools " + result.Name,
                                "font-weight=\"bold\" fill=\"#1f6fc4\""
                            )
                            : Svg.Text(x + 11, y + 4, result.Name, anchor: "start")
                    )
            );
        }

        return svg.AppendLine(
                Svg.Text((Left + Right) / 2, Bottom + 40, "Words a second (log scale)")
                    + Svg.Text(-165, 15, "Universal tags right, raw text", "transform=\"rotate(-90)\"")
            )
            .AppendLine("</svg>")
            .ToString();
    }
}
