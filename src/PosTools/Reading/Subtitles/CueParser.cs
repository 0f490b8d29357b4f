using System.Text.RegularExpressions;
using PosTools.Reading.Input;

namespace PosTools.Reading.Subtitles;

/// <summary>Finds the cues of an SRT or WebVTT file. The two differ only in what may stand around a cue.</summary>
internal sealed class CueParser(UnreadText unread)
{
    private const int SecondsInMinute = 60;

    /// <summary>A cue that never ends is handed on in pieces of about this size.</summary>
    private const int MostWords = 1_000;

    /// <summary>Only what follows a line shows whether it is a cue's name or number.</summary>
    private const int LinesAhead = 2;

    private const string Time = @"(?:[0-9]{1,4}:){1,2}[0-9]{1,2}(?:[.,][0-9]{1,9})?";

    private static readonly Regex Timing = new($@"^\s*(?<start>{Time})\s*--?>\s*(?<end>{Time})");
    private static readonly Regex UnspokenBlock = new(@"^\uFEFF?(?:NOTE(?:\s|$)|(?:STYLE|REGION)\s*$|WEBVTT)");
    private static readonly Regex Number = new(@"^\uFEFF?\s*[0-9]+\s*$");

    private Cue? cue;
    private Region region = Region.Outside;
    private string? voice;
    private bool isWebVtt;
    private bool startsBlock = true;
    private int number;

    private enum Region
    {
        Outside,
        Cue,

        /// <summary>The header, a note or a style sheet.</summary>
        Unspoken,
    }

    public IEnumerable<Cue> Read(IEnumerable<string> lines)
    {
        var window = new List<string>();
        foreach (string line in lines.Concat(Enumerable.Repeat(string.Empty, LinesAhead)))
        {
            window.Add(line);
            if (window.Count <= LinesAhead)
            {
                continue;
            }

            if (Add(window[0], window[1], window[2]) is { } finished)
            {
                yield return finished;
            }

            window.RemoveAt(0);
        }

        if (cue is not null)
        {
            yield return cue;
        }
    }

    /// <summary>Gives the cue that this line completes, if any.</summary>
    private Cue? Add(string line, string next, string afterNext)
    {
        number++;
        isWebVtt |= cue is null && line.TrimStart('\uFEFF').StartsWith("WEBVTT", StringComparison.Ordinal);
        Cue? before = cue;
        if (Timing.Match(line) is { Success: true } timing)
        {
            cue = new Cue(Seconds(timing.Groups["start"].Value), Seconds(timing.Groups["end"].Value));
            region = Region.Cue;
            voice = null;
        }
        else if (isWebVtt && startsBlock && UnspokenBlock.IsMatch(line))
        {
            region = Region.Unspoken;
        }
        else if (region == Region.Unspoken)
        {
            region = line.Length == 0 ? Region.Outside : region;
        }
        else if (!string.IsNullOrWhiteSpace(line) && !IsIdentifier(line, next, afterNext))
        {
            AddText(line);
        }

        // Automatic captions have lines of one space inside their cues.
        startsBlock = line.Length == 0 || (startsBlock && string.IsNullOrWhiteSpace(line));
        return ReferenceEquals(cue, before) ? null : before;
    }

    private bool IsIdentifier(string line, string next, string afterNext)
    {
        if (!Number.IsMatch(line))
        {
            return isWebVtt && startsBlock && Timing.IsMatch(next);
        }

        // Some converters leave an empty line after every line.
        bool standsApart = startsBlock && next.Length == 0 && cue is not { Words.Count: 0 };
        return Timing.IsMatch(standsApart ? afterNext : next);
    }

    private void AddText(string line)
    {
        if (cue is null || region == Region.Outside)
        {
            unread.Add("line", number, "text stands outside any cue");
            return;
        }

        if (cue.Words.Count > MostWords)
        {
            cue = new Cue(cue.Start, cue.End);
        }

        List<CueWord> words = CueText.Words(line, number, voice);
        cue.Words.AddRange(words);
        cue.ClosesVoice = line.Contains("</v>");
        voice = words.Count == 0 ? CueText.VoiceOf(line) : null;
    }

    private static double Seconds(string time)
    {
        double seconds = 0;
        foreach (string part in time.Replace(',', '.').Split(':'))
        {
            seconds = (seconds * SecondsInMinute) + double.Parse(part, CultureInfo.InvariantCulture);
        }

        return seconds;
    }
}
