namespace PosTools.Reading.Subtitles;

/// <summary>Gives each word its speaker, from voice tags and labels, and takes the labels out of the text.</summary>
internal sealed class Speakers(SpeakerLabels labels)
{
    private const int SampleCues = 200;

    private string? current;

    public static IEnumerable<Cue> Assign(IEnumerable<Cue> cues)
    {
        using IEnumerator<Cue> rest = cues.GetEnumerator();
        var sample = new List<Cue>();
        while (sample.Count < SampleCues && rest.MoveNext())
        {
            sample.Add(rest.Current);
        }

        var speakers = new Speakers(new SpeakerLabels(sample));
        foreach (Cue cue in sample)
        {
            yield return speakers.Assign(cue);
        }

        while (rest.MoveNext())
        {
            yield return speakers.Assign(rest.Current);
        }
    }

    private Cue Assign(Cue cue)
    {
        var assigned = new Cue(cue.Start, cue.End);
        bool holdsPastCue = !cue.ClosesVoice;
        bool followsLabel = false;
        int at = 0;
        while (at < cue.Words.Count)
        {
            if (!followsLabel && labels.At(cue.Words, at) is { } label)
            {
                current = label;
                holdsPastCue = labels.HoldsPastCue(label);
                followsLabel = true;
                at += label.Split(' ').Length;
                continue;
            }

            CueWord word = cue.Words[at];
            current = word.Speaker ?? (word.StartsTurn && !followsLabel ? null : current);

            // Where a speaker is named, the names show whether the turn changes.
            assigned.Words.Add(
                word with
                {
                    Speaker = current,
                    StartsLine = word.StartsLine || followsLabel,
                    StartsTurn = word.StartsTurn && current is null,
                }
            );
            followsLabel = false;
            at++;
        }

        current = holdsPastCue ? current : null;
        return assigned;
    }
}
