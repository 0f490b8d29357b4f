using PosTools.Reading.Input;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.Reading.Subtitles;

/// <summary>Reads SRT and WebVTT as sentences, however the cues cut them up.</summary>
internal static class SubtitleReader
{
    /// <summary>Speech without punctuation is cut at the first line end after this many words.</summary>
    private const int UsualWords = 60;

    private const int MostWords = 200;

    /// <summary>A silence after which a capital starts a sentence, in seconds.</summary>
    private const double Pause = 2;

    /// <summary>Rolling captions follow each other within this time, in seconds.</summary>
    private const double Instant = 0.05;

    /// <summary>A cue as short as "No, no!" may well be said twice.</summary>
    private const int ExclamationWords = 3;

    private static readonly char[] Dots = ['.', '…'];

    public static IEnumerable<Passage> Read(IEnumerable<string> lines, UnreadText unread)
    {
        var sentence = new List<CueWord>();
        var previous = new Cue(0, 0);
        foreach (Cue cue in Speakers.Assign(new CueParser(unread).Read(lines)))
        {
            bool followsPause = cue.Start - previous.End >= Pause;
            foreach (CueWord word in cue.Words.Skip(RepeatedWords(previous, cue)))
            {
                if (sentence.Count > 0 && EndsBefore(word, sentence, followsPause))
                {
                    yield return Build(sentence);
                    sentence.Clear();
                }

                Add(word, sentence);
                followsPause = false;
            }

            previous = cue;
        }

        if (sentence.Count > 0)
        {
            yield return Build(sentence);
        }
    }

    /// <summary>How many words at the start of a cue only repeat the last lines of the one before.</summary>
    private static int RepeatedWords(Cue previous, Cue cue)
    {
        bool isExclamation =
            cue.Words.Count is > 0 and <= ExclamationWords
            && cue.End - cue.Start > Instant
            && Characters.IsTerminator(cue.Words.Last().Text.Last());
        if (cue.Start - previous.End > Instant || (isExclamation && cue.Words.Count == previous.Words.Count))
        {
            return 0;
        }

        for (int start = 0; start < previous.Words.Count; start++)
        {
            int count = previous.Words.Count - start;
            bool mayRepeat =
                previous.Words[start].StartsLine
                && cue.Words.Count > 0
                && !IsOtherSpeaker(cue.Words[0], previous.Words[start]);
            if (mayRepeat && Texts(previous, start, count).SequenceEqual(Texts(cue, 0, count)))
            {
                return count;
            }
        }

        return 0;
    }

    /// <summary>Words whose speaker is not named may go on from anyone's.</summary>
    private static bool IsOtherSpeaker(CueWord word, CueWord earlier) =>
        word.Speaker is not null && word.Speaker != earlier.Speaker;

    private static IEnumerable<string> Texts(Cue cue, int start, int count) =>
        cue.Words.Skip(start).Take(count).Select(static word => word.Text);

    private static bool EndsBefore(CueWord next, List<CueWord> sentence, bool followsPause)
    {
        bool changesTurn = next.StartsTurn || IsOtherSpeaker(next, sentence[0]);
        if (changesTurn || sentence.Count >= (next.StartsLine ? UsualWords : MostWords))
        {
            return true;
        }

        string last = sentence.Last().Text;
        if (StartsWithEllipsis(next.Text) && EndsWithEllipsis(last))
        {
            return false;
        }

        bool isSoundAlone = sentence[0].Text[0] is '[' or '(' && last.Last() is ']' or ')' && next.StartsLine;
        if (isSoundAlone || (EndsSentence(last) && next.StartsLine && !EndsWithEllipsis(last) && last.Last() == '.'))
        {
            return true;
        }

        char firstLetter = next.Text.FirstOrDefault(char.IsLetterOrDigit);
        bool mayStart = firstLetter != default && !char.IsLower(firstLetter);
        return mayStart && (EndsSentence(last) || (followsPause && last.Last() != ','));
    }

    private static bool EndsSentence(string word)
    {
        int end = word.Length;
        while (end > 1 && Characters.IsCloser(word[end - 1]))
        {
            end--;
        }

        string stem = word.Substring(0, end - 1).TrimStart('(', '[', '"', '“');
        if (word[end - 1] == '.' && stem.Length > 0)
        {
            return Abbreviations.RoleWithPeriod(new TextSlice(stem)) is not (WordRole.Title or WordRole.Abbreviation);
        }

        return Characters.IsTerminator(word[end - 1]);
    }

    /// <summary>Adds a word, without the dots on both sides of a cut that only say that the sentence goes on.</summary>
    private static void Add(CueWord word, List<CueWord> sentence)
    {
        if (sentence.Count > 0 && StartsWithEllipsis(word.Text) && EndsWithEllipsis(sentence.Last().Text))
        {
            CueWord last = sentence.Last();
            sentence.RemoveAt(sentence.Count - 1);
            int restLength = word.Text.TrimStart(Dots).Length;
            CueWord before = last.Part(0, last.Text.TrimEnd(Dots).Length);
            CueWord after = word.Part(word.Text.Length - restLength, restLength);
            sentence.AddRange(new[] { before, after }.Where(static part => part.Text.Length > 0));
        }
        else
        {
            sentence.Add(word);
        }
    }

    private static bool StartsWithEllipsis(string word) =>
        word[0] == '…' || word.StartsWith("...", StringComparison.Ordinal);

    private static bool EndsWithEllipsis(string word) =>
        word.Last() == '…' || word.EndsWith("...", StringComparison.Ordinal);

    private static Passage Build(List<CueWord> sentence)
    {
        var builder = new PassageBuilder();
        foreach (CueWord word in sentence)
        {
            builder.AppendSpace();
            for (int i = 0; i < word.Text.Length; i++)
            {
                builder.Append(word.Text[i].ToString(), word.Places[i]);
            }
        }

        // Words hold no white space, so the passage is never empty.
        Passage passage = builder.Build(PassageKinds.Paragraph)!;
        passage.Section = sentence[0].Speaker;
        return passage;
    }
}
