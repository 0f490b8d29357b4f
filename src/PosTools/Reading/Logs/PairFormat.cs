using PosTools.Reading.Records;
using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Lines of key=value pairs, whose keys say which value is the message.</summary>
internal static class PairFormat
{
    private const string HerokuLevelKey = "at";
    private const int FewestPairsBesideLevel = 3;

    private static readonly HashSet<string> MessageKeys = new(FieldNames.Message, StringComparer.OrdinalIgnoreCase);
    private static readonly HashSet<string> LevelKeys = new(
        [.. FieldNames.Level, HerokuLevelKey],
        StringComparer.OrdinalIgnoreCase
    );
    private static readonly HashSet<string> TimeKeys = new(FieldNames.Time, StringComparer.OrdinalIgnoreCase);

    public static bool Starts(string line) => KeyEnd(line, 0) > 0;

    /// <summary>
    /// The entry, if the line has two of a message, a time and a level, or a level among several pairs.
    /// </summary>
    public static LogLine? Read(PlacedText placed)
    {
        string line = placed.Text;
        string? time = null;
        string? level = null;
        Pair? message = null;
        int knownEnd = 0;
        int pairs = 0;
        foreach (Pair pair in Pairs(line))
        {
            pairs++;
            if (MessageKeys.Contains(pair.Key))
            {
                message = message is null || Rank(pair) < Rank(message.Value) ? pair : message;
                continue;
            }

            if (TimeKeys.Contains(pair.Key) && pair.End > pair.Start && !char.IsLower(line[pair.Start]))
            {
                string value = line.Between(pair.Start, pair.End);
                bool completesDate = time is not null && !time.Contains(':') && value.Contains(':');
                time = completesDate ? time + " " + value : time ?? value;
            }
            else if (LevelKeys.Contains(pair.Key))
            {
                level ??= Levels.Parse(line, pair.Start, pair.End - pair.Start);
            }
            else
            {
                continue;
            }

            knownEnd = pair.KeyStart == knownEnd ? pair.Next : knownEnd;
        }

        int found = (message is null ? 0 : 1) + (time is null ? 0 : 1) + (level is null ? 0 : 1);
        if (found < 2 && (level is null || pairs < FewestPairsBesideLevel))
        {
            return null;
        }

        LogLine entry = message is Pair text ? EntryOf(placed, text) : LogLine.Entry(placed, knownEnd, line.Length);
        return entry with { Time = time, Level = level, FindOrigin = _ => OriginOf(line) };
    }

    /// <summary>The value of a key among the pairs from an index on, or null.</summary>
    public static string? Find(string line, int start, string key) =>
        Pairs(line, start)
            .Where(pair => pair.Key == key)
            .Select(pair => line.Between(pair.Start, pair.End))
            .FirstOrDefault();

    private static LogOrigin OriginOf(string line)
    {
        List<Pair> pairs = [.. Pairs(line)];
        string? ValueOf(IEnumerable<string> keys) =>
            keys.SelectMany(key => pairs.Where(pair => pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase)))
                .Select(pair => line.Between(pair.Start, pair.End))
                .FirstOrDefault();
        return new LogOrigin(ValueOf(FieldNames.Host), ValueOf(FieldNames.Component), ValueOf(FieldNames.EventId));
    }

    private static int Rank(Pair pair) =>
        Array.FindIndex(FieldNames.Message, name => name.Equals(pair.Key, StringComparison.OrdinalIgnoreCase));

    private static LogLine EntryOf(PlacedText placed, Pair message)
    {
        if (placed.Text[message.Start - 1] == '"')
        {
            LogLine entry = LogLine.Entry(placed, message.Start, message.End);
            return entry with { Message = entry.Message.Unescape() };
        }

        // Without quotes, the message runs up to the next key.
        int end = message.Next;
        while (end < placed.Text.Length && KeyEnd(placed.Text, end) == end)
        {
            end = placed.Text.SkipWhiteSpace(ValueEnd(placed.Text, end));
        }

        return LogLine.Entry(placed, message.Start, end);
    }

    private static IEnumerable<Pair> Pairs(string line, int position = 0)
    {
        while (position < line.Length)
        {
            int keyEnd = KeyEnd(line, position);
            if (keyEnd == position)
            {
                position = line.SkipWhiteSpace(ValueEnd(line, position));
                continue;
            }

            bool isQuoted = line.At(keyEnd + 1) == '"';
            int start = keyEnd + (isQuoted ? "=\"" : "=").Length;
            int end = isQuoted ? line.QuoteEnd(start) : ValueEnd(line, start);
            int next = line.SkipWhiteSpace(Math.Min(line.Length, end + 1));
            yield return new Pair(line.Between(position, keyEnd), position, start, end, next);
            position = next;
        }
    }

    private static int KeyEnd(string line, int start)
    {
        int end = start;
        while (char.IsLetterOrDigit(line.At(end)) || line.At(end) is '_' or '.' or '-' or '@')
        {
            end++;
        }

        return line.At(end) == '=' ? end : start;
    }

    private static int ValueEnd(string line, int position)
    {
        while (position < line.Length && !char.IsWhiteSpace(line[position]))
        {
            position++;
        }

        return position;
    }

    private readonly record struct Pair(string Key, int KeyStart, int Start, int End, int Next);
}
