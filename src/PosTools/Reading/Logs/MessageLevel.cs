using PosTools.Reading.Records;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>
/// The level that a message opens with. Under syslog or a build server, that may be in a whole header of the program's
/// own.
/// </summary>
internal static class MessageLevel
{
    public static string? Of(PlacedText message)
    {
        string text = message.Text;
        if (MessageOpening.Of(text).Level is { } level)
        {
            return level;
        }

        if (text.HasAt(0, "{\""))
        {
            return JsonLine.TryRead(text)?.Level;
        }

        if (PairFormat.Starts(text))
        {
            return PairFormat.Read(message)?.Level;
        }

        // Such a header opens with its time, or with a letter and the date.
        bool mayHaveHeader = char.IsDigit(text.At(0)) || char.IsDigit(text.At(1));
        Opening opening = mayHaveHeader ? Opening.Read(text).WithLevel(text) : default;
        bool isHeader = opening is { IsSure: true, IsTimeLate: false, IsLevelDoubtful: false, Header.Time.Length: > 0 };
        return isHeader ? opening.Header.Level : null;
    }
}
