using System.Collections;
using PosTools.Infrastructure.Checks;
using PosTools.Rendering;
using PosTools.Text.Spelling;
using PosTools.Text.Tokens;

namespace PosTools;

/// <summary>Draws results as self-contained HTML and SVG.</summary>
public static class HtmlViews
{
    /// <summary>Names the browser's tab where no title is given, and is not shown on the page.</summary>
    internal const string NoTitle = "PosTools";

    private const int MostViews = 50;
    private const int MostReportViews = 500;
    private const int MostDrawings = 10;
    private const int MostTextLines = 50;
    private const int LongestTextLine = 2_000;
    private const string BodyStyle = "margin:24px auto;padding:0 16px;max-width:1200px";

    private const string PageSettings =
        "<meta charset=\"utf-8\">"
        + "<meta name=\"viewport\" content=\"width=device-width\">"
        + "<meta name=\"color-scheme\" content=\"light dark\">";

    /// <summary>Each type that has a view, and how to draw a run of it.</summary>
    private static readonly Dictionary<Type, Func<List<object>, string>> Views = new[]
    {
        For<Token>(static tokens => RenderSentences([.. SentenceAssembler.Assemble(tokens)])),
        For<Sentence>(RenderSentences),
        For<Trellis>(static trellises => Markup.FirstFew(trellises, MostDrawings, TrellisView.Render, "trellises")),
        For<Transition>(HmmTableViews.Render),
        For<Emission>(HmmTableViews.Render),
        For<AccuracyReport>(RenderReports),
        For<TagCount>(CountView.Render),
        For<AmbiguityReport>(AmbiguityView.Render),
        For<Explanation>(ExplanationView.Render),
        For<TaggingRule>(RuleView.Render),
        For<RuleStep>(RuleStepView.Render),
        For<ParseStep>(ParseStepView.Render),
        For<PhraseTree>(static trees => Markup.FirstFew(trees, MostDrawings, TreeView.Render, "trees")),
        For<Phrase>(PhraseView.Render),
        For<TermCount>(AnswerViews.Render),
        For<MessageGroup>(MessageView.Render),
        For<Problem>(AnswerViews.Render),
        For<Passage>(ListViews.Render),
        For<Triple>(ListViews.Render),
        For<TagInfo>(ListViews.Render),
        For<Tagger>(ListViews.Render),
        For<TagScore>(ListViews.Render),
        For<Confusion>(ListViews.Render),
        For<TaggingError>(ListViews.Render),
        For<TrellisCell>(ListViews.Render),
        For<AmbiguousWord>(ListViews.Render),
    }.ToDictionary(static view => view.Type, static view => view.Render);

    internal static IEnumerable<Type> TypesWithViews => Views.Keys;

    /// <summary>
    /// Draws results for use inside a page. A run of one kind becomes one view. Dictionaries, anonymous objects,
    /// records and plain classes become tables, a short string a heading, and anything else text.
    /// </summary>
    /// <param name="results">A result, or lists of results nested to any depth.</param>
    /// <returns>HTML that needs no style sheet or other file. Long results are cut short, with a note.</returns>
    public static string Fragment(object results) => Render(results, MostViews);

    /// <summary>
    /// Draws what <see cref="Fragment"/> does as a page that follows the reader's light or dark theme.
    /// </summary>
    /// <param name="results">A result, or lists of results nested to any depth.</param>
    /// <param name="title">Plain text, which heads the page.</param>
    /// <returns>Pure ASCII, with references for all other characters.</returns>
    public static string Page(object results, string title = NoTitle)
    {
        string head = $"<head>{PageSettings}<title>{Markup.Escape(title)}</title></head>";
        string body = Markup.Element("body", BodyStyle, Report(results, title));
        return Markup.ToAscii($"<!DOCTYPE html>\n<html lang=\"en\">{head}{body}</html>\n");
    }

    /// <summary>A fragment that is safe to save in any encoding, as a page is.</summary>
    internal static string AsciiFragment(object results, string title = NoTitle) =>
        Markup.ToAscii(Report(results, title));

    /// <summary>What a notebook shows where it cannot show HTML.</summary>
    internal static string PlainText(object results)
    {
        List<object> items = [.. Runs(Flatten(results)).SelectMany(WithTokensAsSentences)];
        List<string> lines =
        [
            .. items.Take(MostTextLines).Select(static item => WordForm.Prefix(ToText(item), LongestTextLine)),
        ];
        if (items.Count > MostTextLines)
        {
            lines.Add(Invariant($"... and {items.Count - MostTextLines:N0} more"));
        }

        return string.Join("\n", lines);
    }

    private static string Report(object results, string title)
    {
        string heading = title == NoTitle || string.IsNullOrWhiteSpace(title) ? string.Empty : ReportViews.Title(title);
        return heading + Render(results, MostReportViews);
    }

    private static string Render(object results, int mostViews)
    {
        List<List<object>> runs = Runs(Flatten(Guard.NotNull(results)));
        return Markup.FirstFew(runs, mostViews, RenderRun, "views");
    }

    /// <summary>Groups neighbours of one type, and rows with like columns.</summary>
    private static List<List<object>> Runs(IEnumerable<object> items)
    {
        var runs = new List<List<object>>();
        foreach (object item in items)
        {
            if (runs.Count == 0 || !AreAlike(runs[runs.Count - 1][0], item))
            {
                runs.Add([]);
            }

            runs[runs.Count - 1].Add(item);
        }

        return runs;
    }

    private static bool AreAlike(object one, object other) =>
        one is OwnRow row && other is OwnRow otherRow ? row.IsLike(otherRow) : one.GetType() == other.GetType();

    private static IEnumerable<object> Flatten(object value)
    {
        if (!Views.ContainsKey(value.GetType()) && OwnRow.Of(value) is { } row)
        {
            return [row];
        }

        return value is IEnumerable items and not string ? items.OfType<object>().SelectMany(Flatten) : [value];
    }

    private static string ToText(object item) => Convert.ToString(item, CultureInfo.InvariantCulture) ?? string.Empty;

    private static IEnumerable<object> WithTokensAsSentences(List<object> run) =>
        run[0] is Token ? SentenceAssembler.Assemble(run.Cast<Token>()) : run.AsEnumerable();

    private static string RenderRun(List<object> run)
    {
        if (run[0] is OwnRow)
        {
            return ReportViews.Render([.. run.Cast<OwnRow>()]);
        }

        Func<List<object>, string> render = Views.GetValueOrDefault(run[0].GetType()) ?? ReportViews.RenderText;
        return render(run);
    }

    private static string RenderSentences(IReadOnlyList<Sentence> sentences)
    {
        bool areParsed = sentences.Take(MostDrawings).All(static sentence => HeadLinks.IsTree(sentence.Words));
        return areParsed ? DependencyView.Render(sentences) : SentenceView.Render(sentences);
    }

    private static string RenderReports(IReadOnlyList<AccuracyReport> reports) =>
        reports.Count == 1 ? AccuracyView.Render(reports[0]) : ComparisonView.Render(reports);

    private static (Type Type, Func<List<object>, string> Render) For<T>(Func<IReadOnlyList<T>, string> render) =>
        (typeof(T), run => render([.. run.Cast<T>()]));
}
