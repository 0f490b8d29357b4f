namespace PosTools.Analysis.Problems;

/// <summary>How a cue is used. Each is a keyword of the cue file.</summary>
internal enum CueKind
{
    Verb,
    Unable,
    Not,
    Lack,
    Noun,
    State,
    Predicate,
    Repair,
    Request,
    Ignore,
}
