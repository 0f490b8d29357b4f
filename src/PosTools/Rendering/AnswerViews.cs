using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>Terms and problems as ranked tables with bars, which also show in mail programs.</summary>
internal static class AnswerViews
{
    private const int MostRows = 30;
    private const int MostFallen = 10;
    private const int BarWidth = 100;
    private const int LongestName = 80;
    private const int LongestText = 160;
    private const string AsideStyle = "font-size:12px;opacity:.8";
    private const string TemplateStyle = "overflow-wrap:anywhere";

    public static string Render(IReadOnlyList<TermCount> terms) =>
        terms[0].ReferenceCount is null ? View("terms", Ranking(terms)) : Changes(terms);

    /// <summary>A log repeats its problems, so each name gets one row, the commonest first.</summary>
    public static string Render(IReadOnlyList<Problem> problems)
    {
        List<List<Problem>> names =
        [
            .. problems
                .GroupBy(static problem => problem.Name, static (_, alike) => alike.ToList())
                .OrderByDescending(static alike => alike.Count),
        ];
        IEnumerable<string> rows = names.Take(MostRows).Select(alike => Row(alike, names[0].Count));
        string table = Table(["Problem", NoHeader, "Count", "Example", "First at"], rows);
        return View("problems", table, CutNote(MostRows, names.Count, "kinds of problem"));
    }

    private static string Ranking(IReadOnlyList<TermCount> terms)
    {
        double highest = Math.Max(double.Epsilon, terms.Max(static term => term.Score));
        string Row(TermCount term) =>
            Name(term.Term)
            + Bar(term.Score / highest, Colours.Blue, BarWidth)
            + Figure(Number(term.Count))
            + Figure(Number(term.Documents))
            + Aside(term.Example);

        string table = Table(["Term", "Score", "Count", "Documents", "Example"], terms.Take(MostRows).Select(Row));
        return table + CutNote(MostRows, terms.Count, "terms");
    }

    /// <summary>Both ends of the ranking matter here: what rose most, and what fell most.</summary>
    private static string Changes(IReadOnlyList<TermCount> terms)
    {
        List<TermCount> risen = [.. terms.Where(static term => term.Score >= 0).Take(MostRows - MostFallen)];
        List<TermCount> fallen = [.. terms.Where(static term => term.Score < 0).Reverse().Take(MostFallen).Reverse()];
        double highest = Math.Max(double.Epsilon, terms.Max(static term => Math.Abs(term.Score)));
        string Row(TermCount term) =>
            Name(term.Term)
            + LeftwardBar(-term.Score / highest, Colours.Blue, BarWidth / 2)
            + Bar(term.Score / highest, Colours.Orange, BarWidth)
            + Figure(Number(term.ReferenceCount ?? 0))
            + Figure(Number(term.Count))
            + Aside(term.Example);

        string table = Table(["Term", "Fell", "Rose", "Before", "Now", "Example"], risen.Concat(fallen).Select(Row));
        return View("changes", table, CutNote(risen.Count + fallen.Count, terms.Count, "terms"));
    }

    private static string Row(List<Problem> alike, double highest)
    {
        Problem first = alike[0];

        // The path may be another system's, so either separator ends a folder.
        string? file = first.Path?.Split('/', '\\').Last();
        return Name(first.Name)
            + Bar(alike.Count / highest, Colours.Orange, BarWidth)
            + Figure(Number(alike.Count))
            + Aside(first.Text)
            + Place(file is null ? null : Invariant($"{file}:{first.Line}"));
    }

    private static string Name(string text) => Cell(Bold(Label(text, LongestName)));

    private static string Aside(string text) => Cell(Label(text, LongestText), $"{AsideStyle};{TemplateStyle}");

    private static string Place(string? text) => Cell(Label(text ?? string.Empty), $"{AsideStyle};white-space:nowrap");
}
