namespace PosTools.Analysis.Problems;

/// <summary>
/// The words of a sentence with the cues among them. Any place outside it holds <see cref="Word.Edge"/>.
/// </summary>
internal sealed class WordLine
{
    /// <summary>How many words from a cue are looked at. It keeps the work linear in the sentence.</summary>
    public const int Reach = 30;

    private readonly Word[] words;
    private readonly CueMatch?[] cueAt;

    public WordLine(Word[] words, CueSet cues)
    {
        this.words = words;
        cueAt = new CueMatch?[words.Length];
        int place = 0;
        while (place < words.Length)
        {
            if (cues.Match(words, place) is not { } match)
            {
                place++;
                continue;
            }

            Cues.Add(match);
            for (; place < match.End; place++)
            {
                cueAt[place] = match;
            }
        }
    }

    public List<CueMatch> Cues { get; } = [];

    public Word this[int place] => place >= 0 && place < words.Length ? words[place] : Word.Edge;

    public CueKind? KindAt(int place) => place >= 0 && place < words.Length ? cueAt[place]?.Kind : null;

    /// <summary>Whether a word belongs to a cue that is a trouble wherever it stands.</summary>
    public bool IsTrouble(int place) =>
        KindAt(place) is CueKind.Verb or CueKind.Unable or CueKind.Not or CueKind.Noun or CueKind.State;

    /// <summary>The first place from here on whose word does not pass a test.</summary>
    public int Skip(int place, Func<Word, bool> test)
    {
        int limit = Math.Min(words.Length, place + Reach);
        while (place < limit && test(this[place]))
        {
            place++;
        }

        return place;
    }

    /// <summary>The first place from here back whose word does not pass a test.</summary>
    public int SkipBack(int place, Func<Word, bool> test)
    {
        int limit = Math.Max(-1, place - Reach);
        while (place > limit && test(this[place]))
        {
            place--;
        }

        return place;
    }

    public IEnumerable<Word> WordsOf(Stretch stretch) =>
        new ArraySegment<Word>(words, stretch.Start, stretch.End - stretch.Start);

    public string TextOf(Stretch stretch) =>
        string.Concat(WordsOf(stretch).Select(static word => word.SpaceAfter ? word.Text + " " : word.Text)).TrimEnd();
}
