using System.Text.RegularExpressions;
using PosTools.Text.Spelling;

namespace PosTools.Reading.Subtitles;

/// <summary>
/// Tells a speaker's label, as in "Mira Holt: Hello", from other words before a colon. One label proves nothing, so a
/// file's first cues settle whether it has labels at all.
/// </summary>
internal sealed class SpeakerLabels
{
    private const int MostWords = 6;

    /// <summary>In a meeting's transcript, at least this share of the cues opens with a label.</summary>
    private const double LabelledShare = 2.0 / 3;

    /// <summary>Words that open a remark or a title, however often they come.</summary>
    private static readonly WordSet Openers = new(
        "note nb ps warning caution error tip hint important remember reminder example step part chapter episode "
            + "lesson rule question answer update source subtitles translation look listen first second third next "
            + "finally one two three i i'm it it's we you he she they this that that's here here's there and but so"
    );

    /// <summary>Capitalised words, perhaps with a particle, a number or a remark in brackets.</summary>
    private static readonly Regex NameShape = new(
        @"^[\p{Lu}\p{Lo}]\S*(?: (?:[\p{Lu}\p{Lo}0-9#]\S*|van|von|de[rln]?|d[aiu]|l[ae]|bin|al))*(?: [(\[].*[)\]])?$"
    );

    private readonly bool isTranscript;
    private readonly bool hasNames;

    public SpeakerLabels(IReadOnlyList<Cue> firstCues)
    {
        List<Cue> spoken = [.. firstCues.Where(static cue => cue.Words.Count > 0)];
        List<string> labels = [.. spoken.Select(static cue => Candidate(cue.Words, 0)).OfType<string>()];
        List<string> repeated =
        [
            .. labels
                .GroupBy(static label => label)
                .Where(static same => same.Count() > 1)
                .Select(static same => same.Key),
        ];
        bool isMostlyLabelled = labels.Count >= LabelledShare * spoken.Count;
        isTranscript = isMostlyLabelled && (repeated.Count > 0 || labels.TrueForAll(NameShape.IsMatch));
        hasNames = repeated.Exists(NameShape.IsMatch);
    }

    /// <summary>The label that starts at a word, without its colon; null if there is none.</summary>
    public string? At(List<CueWord> words, int start)
    {
        if (!(isTranscript || hasNames) || Candidate(words, start) is not { } label)
        {
            return null;
        }

        // People sign in to meetings under any name, such as "mira's phone".
        return (isTranscript && start == 0) || NameShape.IsMatch(label) ? label : null;
    }

    /// <summary>A film's captions name, in capitals, only a speaker who is not seen, and never the next one.</summary>
    public bool HoldsPastCue(string label) => isTranscript || label.Any(char.IsLower);

    private static string? Candidate(List<CueWord> words, int start)
    {
        bool opensLine = words[start].StartsLine || words[start].StartsTurn;
        if (
            !opensLine
            || words[start].Speaker is not null
            || Openers.Contains(new TextSlice(words[start].Text.TrimEnd(':', ',')))
        )
        {
            return null;
        }

        List<string> line =
        [
            .. words
                .Skip(start)
                .Take(MostWords)
                .TakeWhile(static (word, i) => i == 0 || !word.StartsLine)
                .Select(static word => word.Text),
        ];
        int last = line.FindIndex(static word => word.Contains(':'));
        bool endsLabel = last >= 0 && line[last].IndexOf(':') == line[last].Length - 1;
        string label = endsLabel ? string.Join(" ", line.Take(last + 1)).TrimEnd(':') : "";
        return label.Any(char.IsLetter) && !label.EndsWith(" ", StringComparison.Ordinal) ? label : null;
    }
}
