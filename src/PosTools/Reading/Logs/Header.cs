using PosTools.Text.Passages;

namespace PosTools.Reading.Logs;

/// <summary>What has been read of a line's header so far.</summary>
internal struct Header
{
    /// <summary>Where the rest of the line starts.</summary>
    public int End;
    public TextRange Time;
    public string? Level;

    /// <summary>Moves past a field, and keeps its time and level if they are the first.</summary>
    public void Take(string line, in Field field)
    {
        End = field.Next;
        Level ??= field.Level;
        if (field.Time.Length == 0)
        {
            return;
        }

        // A time that people can read is worth more than a count of seconds, and a clock more than a date.
        bool hasClock = line.IndexOf(':', Time.Start, Time.Length) >= 0;
        if (Time.Length == 0 || (!hasClock && field.Time.Length > Time.Length))
        {
            Time = field.Time;
        }
    }
}
