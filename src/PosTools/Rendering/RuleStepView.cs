using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>Rules at work on a sentence: a column for each word, and a row of tags for each step.</summary>
internal static class RuleStepView
{
    private const int MostSteps = 60;
    private const int MostWords = 60;
    private const int LongestRule = 200;
    private const string RowLine = $"vertical-align:top;border-bottom:{Rule};";

    public static string Render(IReadOnlyList<RuleStep> steps) =>
        Stepper.ForEachSentence(steps, static step => step.Words, RenderSentence);

    private static string RenderSentence(List<RuleStep> steps)
    {
        IReadOnlyList<string> words = steps[0].Words;
        return Stepper.Frame(
            "rule-steps",
            Table(["Step", "Rule", .. words.Take(MostWords)], steps.Take(MostSteps).Select(Row)),
            Note("Each row has the tags after its rule. Those that the rule took away are struck out."),
            CutNote(MostSteps, steps.Count, "steps"),
            CutNote(MostWords, words.Count, "words")
        );
    }

    private static string Row(RuleStep step)
    {
        IEnumerable<int> words = Enumerable.Range(0, Math.Min(MostWords, step.Words.Count));
        string number = Cell(Number(step.Step), RowLine + "text-align:right");
        string rule = Cell(RuleOf(step), RowLine + "min-width:180px;max-width:320px");
        return number + rule + string.Concat(words.Select(word => TagCell(step, word)));
    }

    private static string RuleOf(RuleStep step)
    {
        if (step.Rule is null)
        {
            bool hasChoices = Array.Exists(step.After, static tags => tags.Length > 1);
            return hasChoices ? "All candidates" : "First guess";
        }

        string number = step.RuleNumber is { } listed
            ? Element("span", "opacity:.7", Invariant($"#{listed} "))
            : string.Empty;
        return number + Label(step.Rule, LongestRule);
    }

    private static string TagCell(RuleStep step, int word)
    {
        const string Style = RowLine + "white-space:nowrap;";
        string[] kept = step.After[word];
        if (!step.HasChanged(word))
        {
            return Cell(string.Join("<br>", kept.Select(static tag => Label(tag))), Style);
        }

        string Marked(string tag) => kept.Contains(tag) ? Bold(Label(tag)) : Element("s", "opacity:.7", Label(tag));
        string tags = string.Join("<br>", step.Before[word].Union(kept).Select(Marked));
        return Cell(tags, $"{Style}background:{Colours.BehindText(Colours.Orange)}");
    }
}
