namespace PosTools.Analysis.Messages;

/// <summary>Where the lines of one shape are counted, and which of their codes have not varied yet.</summary>
internal sealed class Shape
{
    private readonly List<(int Cut, string Text)> _constants = [];

    public Shape(Tally tally, string message, List<Cut> cuts)
    {
        Tally = tally;
        for (int i = 0; i < cuts.Count; i++)
        {
            if (cuts[i].IsCode)
            {
                _constants.Add((i, message.Substring(cuts[i].Start, cuts[i].Length)));
            }
        }
    }

    public Tally Tally { get; }

    /// <summary>True if this line is the first to differ in some code, so that the template must widen.</summary>
    public bool ForgetChangedCodes(string message, List<Cut> cuts)
    {
        int before = _constants.Count;
        for (int i = before - 1; i >= 0; i--)
        {
            (int index, string text) = _constants[i];
            Cut cut = cuts[index];
            if (cut.Length != text.Length || string.CompareOrdinal(message, cut.Start, text, 0, text.Length) != 0)
            {
                _constants.RemoveAt(i);
            }
        }

        return _constants.Count < before;
    }
}
