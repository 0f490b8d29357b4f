using System.Net;
using System.Text.RegularExpressions;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;

namespace PosTools.Reading.Subtitles;

/// <summary>Takes the words out of one line of a cue.</summary>
internal static class CueText
{
    // Each repeat has a bound, so that a line of unclosed tags takes linear time.
    private static readonly Regex Markup = new(
        @"<v(?=[ .])[^<> ]{0,200}(?<voice>(?: [^<>]{0,200})?)>"
            + @"|\u001B\[[0-9;?]{0,200}[a-z]"
            + @"|<rt>[^<]{0,200}"
            + @"|</?(?:[biuscv]|font|ruby|rt|lang|span|em|strong)(?:[ .][^<>]{0,200})?>"
            + @"|<[0-9:.]{5,15}>"
            + @"|\{(?:\\|y:)[^{}]{0,200}\}"
            + @"|(?<space><br ?/?>|(?-i:\\[Nh])(?![a-z]*\\)|[♪♫])"
            + @"|(?<entity>&#?[a-z0-9]{1,10};)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private static readonly Regex Word = new(@"[^\s\u200B\uFEFF\u200E\u200F\u202A-\u202E\p{Cc}]+");
    private static readonly Regex SpeakerMark = new(@"^(?:>>+|[-‐–—](?![-0-9]))");

    /// <summary>The speaker that a line with no words names for the next; null if it names none.</summary>
    public static string? VoiceOf(string line) =>
        Markup.Matches(line).Cast<Match>().Select(NameIn).LastOrDefault(static name => name is not null);

    public static List<CueWord> Words(string line, int number, string? speaker)
    {
        var places = new List<SourcePlace>();
        var voiceStarts = new Queue<(int Index, string? Name)>();
        string text = WithoutMarkup(line, number, places, voiceStarts);
        var words = new List<CueWord>();
        bool startsTurn = false;
        foreach (Match match in Word.Matches(text))
        {
            while (voiceStarts.Count > 0 && voiceStarts.Peek().Index <= match.Index)
            {
                speaker = voiceStarts.Dequeue().Name;
                startsTurn = true;
            }

            bool mayStartTurn = words.Count == 0 || Characters.IsTerminator(words.Last().Text.Last());
            int markLength = mayStartTurn || match.Value == ">>" ? SpeakerMark.Match(match.Value).Length : 0;
            startsTurn |= markLength > 0;
            if (markLength < match.Length)
            {
                SourcePlace[] wordPlaces = [.. places.GetRange(match.Index + markLength, match.Length - markLength)];
                string word = match.Value.Substring(markLength);
                words.Add(
                    new CueWord(word, wordPlaces)
                    {
                        StartsLine = words.Count == 0,
                        StartsTurn = startsTurn,
                        Speaker = speaker,
                    }
                );
                speaker = null;
                startsTurn = false;
            }
        }

        return words;
    }

    private static string? NameIn(Match markup) =>
        WebUtility.HtmlDecode(markup.Groups["voice"].Value).Trim() is { Length: > 0 } name ? name : null;

    private static string WithoutMarkup(
        string line,
        int number,
        List<SourcePlace> places,
        Queue<(int Index, string? Name)> voiceStarts
    )
    {
        var text = new StringBuilder();
        int copied = 0;
        foreach (Match markup in Markup.Matches(line))
        {
            Add(line.Substring(copied, markup.Index - copied), copied);
            copied = markup.Index + markup.Length;
            if (markup.Groups["entity"].Success)
            {
                Add(WebUtility.HtmlDecode(markup.Value), markup.Index);
            }
            else if (markup.Groups["space"].Success)
            {
                Add(" ", markup.Index);
            }
            else if (markup.Groups["voice"].Success)
            {
                Add(" ", markup.Index);
                voiceStarts.Enqueue((text.Length, NameIn(markup)));
            }
        }

        Add(line.Substring(copied), copied);
        return text.ToString();

        void Add(string piece, int index)
        {
            text.Append(piece);
            places.AddRange(
                Enumerable.Range(index + 1, piece.Length).Select(column => new SourcePlace(number, column))
            );
        }
    }
}
