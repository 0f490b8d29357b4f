namespace PosTools.Rendering;

/// <summary>A stretch of percentages that holds some values, and starts and ends on a round tick.</summary>
internal sealed class Axis
{
    private const int MostSteps = 5;
    private const double Hundred = 100;

    /// <summary>In percentage points. Each divides 100, so no axis goes past it.</summary>
    private static readonly double[] RoundSteps = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20];

    private readonly double step;
    private readonly int firstTick;
    private readonly int stepCount;

    /// <param name="lowest">The lowest share to show, from 0 to 1.</param>
    /// <param name="highest">The highest.</param>
    public Axis(double lowest, double highest)
    {
        int TickBelow(double size) => (int)Math.Floor(Hundred * lowest / size);
        int TickAbove(double size) => (int)Math.Ceiling(Hundred * highest / size);

        double widestStep = RoundSteps[RoundSteps.Length - 1];
        step = RoundSteps.Where(size => TickAbove(size) - TickBelow(size) <= MostSteps).Append(widestStep).First();
        stepCount = Math.Max(1, TickAbove(step) - TickBelow(step));
        firstTick = Math.Max(0, TickAbove(step) - stepCount);
    }

    /// <summary>Each tick's share, from 0 to 1.</summary>
    public IEnumerable<double> Ticks =>
        Enumerable.Range(firstTick, stepCount + 1).Select(tick => tick * step / Hundred);

    /// <summary>How far along the axis a share lies, in per cent of its length.</summary>
    public double PlaceOf(double share) => Hundred * ((Hundred * share / step) - firstTick) / stepCount;

    public string NameOf(double tick) => Markup.Percent(tick, decimals: step < 1 ? 1 : 0);
}
