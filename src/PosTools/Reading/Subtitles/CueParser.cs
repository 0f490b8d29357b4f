using System.Text.RegularExpressions;

namespace PosTools.Reading.Subtitles;

/// <summary>Finds the cues of an SRT or WebVTT file. The two differ only in what may stand around a cue.</summary>
internal static class CueParser
{
    private const int SecondsInMinute = 60;

    /// <summary>A cue that never ends is handed on in pieces of about this size.</summary>
    private const int MostWords = 1_000;

    private const string Time = @"(?:[0-9]{1,4}:){1,2}[0-9]{1,2}(?:[.,][0-9]{1,9})?";

    private static readonly Regex Timing = new($@"^\s*(?<start>{Time})\s*--?>\s*(?<end>{Time})");
    private static readonly Regex UnspokenBlock = new(@"^\uFEFF?(?:NOTE(?:\s|$)|(?:STYLE|REGION)\s*$|WEBVTT)");
    private static readonly Regex Number = new(@"^\uFEFF?\s*[0-9]+\s*$");

    public static IEnumerable<Cue> Read(IEnumerable<string> lines)
    {
        Cue? cue = null;
        bool isWebVtt = false;
        bool isSkipping = false;
        bool startsBlock = true;
        int number = 0;
        foreach ((string line, string next) in WithNext(lines))
        {
            number++;
            isWebVtt |= cue is null && line.TrimStart('\uFEFF').StartsWith("WEBVTT", StringComparison.Ordinal);
            isSkipping |= isWebVtt && startsBlock && UnspokenBlock.IsMatch(line);
            bool isIdentifier = ((isWebVtt && startsBlock) || Number.IsMatch(line)) && Timing.IsMatch(next);
            Match timing = Timing.Match(line);
            if (timing.Success)
            {
                if (cue is not null)
                {
                    yield return cue;
                }

                cue = new Cue(Seconds(timing.Groups["start"].Value), Seconds(timing.Groups["end"].Value));
                isSkipping = false;
            }
            else if (cue is not null && !isSkipping && !isIdentifier)
            {
                if (cue.Words.Count > MostWords)
                {
                    yield return cue;
                    cue = new Cue(cue.Start, cue.End);
                }

                cue.Words.AddRange(CueText.Words(line, number));
            }

            // Automatic captions have lines of one space inside their cues.
            startsBlock = line.Length == 0 || (startsBlock && string.IsNullOrWhiteSpace(line));
        }

        if (cue is not null)
        {
            yield return cue;
        }
    }

    private static IEnumerable<(string Line, string Next)> WithNext(IEnumerable<string> lines)
    {
        string? held = null;
        foreach (string line in lines)
        {
            if (held is not null)
            {
                yield return (held, line);
            }

            held = line;
        }

        if (held is not null)
        {
            yield return (held, "");
        }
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
