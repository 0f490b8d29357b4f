using System.Collections;
using PosTools.Ground.Checks;
using PosTools.Rendering;
using PosTools.Words.Spelling;
using PosTools.Words.Tokens;

namespace PosTools;

/// <summary>Draws results as self-contained HTML and SVG.</summary>
public static class HtmlViews
{
    private const int MostViews = 50;
    private const int MostDrawings = 10;
    private const int MostTextLines = 50;

    /// <summary>Each type that has a view, and how to draw a run of it.</summary>
    private static readonly Dictionary<Type, Func<List<object>, string>> Views = new[]
    {
        For<Token>(static tokens => RenderSentences([.. SentenceAssembler.Assemble(tokens)])),
        For<Sentence>(RenderSentences),
        For<Trellis>(static trellises => Each(trellises, TrellisView.Render, "trellises")),
        For<Transition>(HmmTableViews.Render),
        For<Emission>(HmmTableViews.Render),
        For<AccuracyReport>(AccuracyViews.Render),
        For<TagCount>(CountViews.Render),
        For<AmbiguityReport>(CountViews.Render),
        For<Explanation>(ExplanationViews.Render),
        For<TaggingRule>(ExplanationViews.Render),
        For<PhraseTree>(static trees => Each(trees, SyntaxViews.Render, "trees")),
        For<Phrase>(SyntaxViews.Render),
        For<Triple>(SyntaxViews.Render),
        Rows<TagInfo>(["Tag", "Description", "Examples", "Class"], static tag =>
            [tag.Tag, tag.Description, string.Join(" ", tag.Examples), tag.IsOpenClass ? "open" : "closed"]
        ),
        Rows<Tagger>(["Name", "Algorithm", "Tags", "Training data", "Licence"], static tagger =>
            [tagger.Name, tagger.Algorithm, $"{tagger.TagSet}", tagger.TrainingData, tagger.License]
        ),
        Rows<TagScore>(["Tag", "Words", "Precision", "Recall", "F1"], static tag =>
            [
                tag.Tag,
                Markup.Number(tag.Count),
                Markup.Percent(tag.Precision),
                Markup.Percent(tag.Recall),
                Markup.Percent(tag.F1),
            ]
        ),
        Rows<Confusion>(["Gold", "Got", "Words"], static pair =>
            [pair.Gold, pair.Predicted, Markup.Number(pair.Count)]
        ),
        Rows<TaggingError>(["Gold", "Got", "In context"], static error => [error.Gold, error.Predicted, error.Context]),
        Rows<TrellisCell>(["Word", "Tag", "Score", "Backpointer", "Posterior"], static cell =>
            [
                cell.Word,
                cell.Tag,
                Invariant($"{cell.Score:0.##}"),
                cell.Backpointer ?? string.Empty,
                Markup.Percent(cell.Posterior),
            ]
        ),
        Rows<AmbiguousWord>(["Word", "Tags", "Count"], static word =>
            [word.Word, string.Join(" ", word.Tags), Markup.Number(word.Count)]
        ),
    }.ToDictionary(static view => view.Type, static view => view.Render);

    internal static IEnumerable<Type> TypesWithViews => Views.Keys;

    /// <summary>Draws a result, or nested lists of results, for use inside a page. A run of one kind becomes one view; anything else shows as text.</summary>
    public static string Fragment(object results)
    {
        List<List<object>> runs = Runs(Flatten(Guard.NotNull(results)));
        return string.Concat(
                runs.Take(MostViews)
                    .Select(static run => (Views.GetValueOrDefault(run[0].GetType()) ?? RenderText)(run))
            ) + Markup.CutNote(MostViews, runs.Count, "views");
    }

    /// <summary>Draws results as a whole page that follows the reader's light or dark theme.</summary>
    public static string Page(object results, string title = "PosTools") =>
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\"><meta name=\"color-scheme\" content=\"light dark\">"
        + $"<title>{Markup.Escape(title)}</title></head><body style=\"margin:16px\">{Fragment(results)}</body></html>\n";

    /// <summary>What a notebook shows where it cannot show HTML.</summary>
    internal static string PlainText(object results)
    {
        List<object> items =
        [
            .. Runs(Flatten(results))
                .SelectMany(static run =>
                    run[0] is Token ? SentenceAssembler.Assemble(run.Cast<Token>()) : run.AsEnumerable()
                ),
        ];
        return string.Join("\n", items.Take(MostTextLines).Select(static item => WordForm.Prefix(ToText(item), 2_000)))
            + (
                items.Count > MostTextLines
                    ? Invariant($"\n... and {items.Count - MostTextLines:N0} more")
                    : string.Empty
            );
    }

    /// <summary>Groups neighbours of one type.</summary>
    private static List<List<object>> Runs(IEnumerable<object> items)
    {
        var runs = new List<List<object>>();
        foreach (object item in items)
        {
            if (runs.Count == 0 || runs[runs.Count - 1][0].GetType() != item.GetType())
            {
                runs.Add([]);
            }

            runs[runs.Count - 1].Add(item);
        }

        return runs;
    }

    private static IEnumerable<object> Flatten(object value) =>
        value is IEnumerable items and not string ? items.OfType<object>().SelectMany(Flatten) : [value];

    private static string ToText(object item) => Convert.ToString(item, CultureInfo.InvariantCulture) ?? string.Empty;

    private static string RenderSentences(IReadOnlyList<Sentence> sentences) =>
        sentences.Take(MostDrawings).All(static sentence => HeadLinks.IsTree(sentence.Words))
            ? DependencyView.Render(sentences)
            : SentenceView.Render(sentences);

    private static string RenderText(List<object> items) =>
        Markup.View(
            "text",
            string.Concat(
                items
                    .Take(200)
                    .Select(static item =>
                        $"<p style=\"white-space:pre-wrap\">{Markup.Label(ToText(item), 10_000)}</p>"
                    )
            ) + Markup.CutNote(200, items.Count, "items")
        );

    private static string Each<T>(IReadOnlyList<T> items, Func<T, string> render, string name) =>
        string.Concat(items.Take(MostDrawings).Select(render)) + Markup.CutNote(MostDrawings, items.Count, name);

    private static (Type Type, Func<List<object>, string> Render) For<T>(Func<IReadOnlyList<T>, string> render) =>
        (typeof(T), run => render([.. run.Cast<T>()]));

    private static (Type Type, Func<List<object>, string> Render) Rows<T>(string[] headers, Func<T, string[]> cells) =>
        For<T>(rows => Markup.TextTable(headers, rows, cells));
}
