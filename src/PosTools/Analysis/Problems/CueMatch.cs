namespace PosTools.Analysis.Problems;

/// <summary>A cue at its place in a sentence, with the form that it has in names.</summary>
internal sealed record CueMatch(CueKind Kind, string Name, int Start, int End)
{
    public Stretch Words => new(Start, End);
}
