using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>The results that show as a plain table, a row each.</summary>
internal static class ListViews
{
    private const string NoPhrase = "–";

    public static string Render(IReadOnlyList<Triple> triples) =>
        TextTable(["Subject", "Verb", "Object", "Passive", "Negated"], triples, Texts);

    public static string Render(IReadOnlyList<Passage> passages) =>
        passages.Any(static passage => passage.Timestamp is not null)
            ? TextTable(["Line", "Time", "Level", "Text"], passages, EntryTexts)
            : TextTable(["Line", "Kind", "Level", "Text"], passages, Texts);

    public static string Render(IReadOnlyList<TagInfo> tags) =>
        TextTable(["Tag", "Description", "Examples", "Class"], tags, Texts);

    public static string Render(IReadOnlyList<Tagger> taggers) =>
        TextTable(["Name", "Algorithm", "Tags", "Training data", "Licence"], taggers, Texts);

    public static string Render(IReadOnlyList<TagScore> scores) =>
        TextTable(["Tag", "Words", "Precision", "Recall", "F1"], scores, Texts);

    public static string Render(IReadOnlyList<Confusion> pairs) => TextTable(["Gold", "Got", "Words"], pairs, Texts);

    public static string Render(IReadOnlyList<TaggingError> errors) =>
        TextTable(["Gold", "Got", "In context"], errors, Texts);

    public static string Render(IReadOnlyList<TrellisCell> cells) =>
        TextTable(["Word", "Tag", "Score", "Backpointer", "Posterior"], cells, Texts);

    public static string Render(IReadOnlyList<AmbiguousWord> words) =>
        TextTable(["Word", "Tags", "Count"], words, Texts);

    private static string[] Texts(Triple triple) =>
        [
            triple.Subject?.Text ?? NoPhrase,
            triple.Verb.Text,
            triple.Object?.Text ?? NoPhrase,
            triple.IsPassive ? "passive" : string.Empty,
            triple.IsNegated ? "negated" : string.Empty,
        ];

    private static string[] Texts(Passage passage) =>
        [Number(passage.Line), passage.Kind, passage.Level ?? string.Empty, passage.Text];

    /// <summary>The time has a no-break space, and hyphens that do not break, so that it stays on one line.</summary>
    private static string[] EntryTexts(Passage entry) =>
        [
            Number(entry.Line),
            Invariant($"{entry.Timestamp:yyyy\u2011MM\u2011dd\u00A0HH:mm:ss}"),
            entry.Level ?? string.Empty,
            entry.Text,
        ];

    private static string[] Texts(TagInfo tag) =>
        [tag.Tag, tag.Description, string.Join(" ", tag.Examples), tag.IsOpenClass ? "open" : "closed"];

    private static string[] Texts(Tagger tagger) =>
        [tagger.Name, tagger.Algorithm, $"{tagger.TagSet}", tagger.TrainingData, tagger.License];

    private static string[] Texts(TagScore score) =>
        [score.Tag, Number(score.Count), Percent(score.Precision), Percent(score.Recall), Percent(score.F1)];

    private static string[] Texts(Confusion pair) => [pair.Gold, pair.Predicted, Number(pair.Count)];

    private static string[] Texts(TaggingError error) => [error.Gold, error.Predicted, error.Context];

    private static string[] Texts(TrellisCell cell) =>
        [
            cell.Word,
            cell.Tag,
            Invariant($"{cell.Score:0.##}"),
            cell.Backpointer ?? string.Empty,
            Percent(cell.Posterior),
        ];

    private static string[] Texts(AmbiguousWord word) => [word.Word, string.Join(" ", word.Tags), Number(word.Count)];
}
