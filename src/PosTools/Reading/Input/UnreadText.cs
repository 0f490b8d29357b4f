using PosTools.Infrastructure.Checks;

namespace PosTools.Reading.Input;

/// <summary>Gathers where a document holds text that could not be read, and why, for one warning at its end.</summary>
internal sealed class UnreadText
{
    private const int MostCauses = 10;

    private readonly List<(string Cause, string Unit, NumberList Places)> found = [];

    public bool IsEmpty => found.Count == 0;

    public IEnumerable<string> Causes => found.Select(static each => each.Cause);

    /// <param name="unit">What the place is counted in: "line", "page" or "paragraph".</param>
    /// <param name="number">The place.</param>
    /// <param name="cause">A clause with no full stop, such as "a picture has no text behind it".</param>
    public void Add(string unit, int number, string cause)
    {
        int index = found.FindIndex(each => each.Cause == cause && each.Unit == unit);
        if (index < 0 && found.Count < MostCauses)
        {
            index = found.Count;
            found.Add((cause, unit, new NumberList()));
        }

        if (index >= 0)
        {
            found[index].Places.Add(number);
        }
    }

    /// <summary>Gives "At pages 2-3, a picture has no text behind it.", with a sentence for each cause.</summary>
    public string Describe() =>
        string.Join(" ", found.Select(static each => $"At {each.Places.Describe(each.Unit)}, {each.Cause}."));
}
