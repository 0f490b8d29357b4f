using PosTools.Text.Passages;

namespace PosTools.Reading.Subtitles;

/// <summary>The words that are on the screen for a while. Times are in seconds.</summary>
internal sealed record Cue(double Start, double End)
{
    public List<CueWord> Words { get; } = [];

    /// <summary>Whether a closing tag says that its speaker's name does not hold for later cues.</summary>
    public bool ClosesVoice { get; set; }
}

/// <summary>A word with its punctuation, and the place in the file of each of its characters.</summary>
internal sealed record CueWord(string Text, SourcePlace[] Places)
{
    public bool StartsLine { get; init; }

    /// <summary>Whether another speaker starts here.</summary>
    public bool StartsTurn { get; init; }

    /// <summary>Who says it, if that is known. At first only the word after a voice tag has this.</summary>
    public string? Speaker { get; init; }

    public CueWord Part(int start, int length) =>
        this with
        {
            Text = Text.Substring(start, length),
            Places = [.. Places.Skip(start).Take(length)],
        };
}
