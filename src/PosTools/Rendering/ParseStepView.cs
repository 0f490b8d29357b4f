using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>A shift-reduce parse: the arcs so far, and a row with the stack, buffer and action of each step.</summary>
internal static class ParseStepView
{
    private const int MostWords = 60;
    private const int MostSteps = (2 * MostWords) + 1;
    private const int LongestArcText = 100;

    /// <summary>The stack and the buffer show this many words, at the ends where they meet.</summary>
    private const int NearWords = 7;
    private const string More = "…";

    public static string Render(IReadOnlyList<ParseStep> steps) =>
        Stepper.ForEachSentence(steps, static step => step.Words, RenderSentence);

    private static string RenderSentence(List<ParseStep> steps)
    {
        List<ParseStep> shown = [.. steps.Take(MostSteps)];
        IReadOnlyList<string> words = steps[0].Words;
        return Stepper.Frame(
            "parse-steps",
            new StepArcs([.. words.Take(MostWords)]).Draw(shown),
            Table(["Step", "Stack", "Buffer", "Action", "Arc"], shown.Select(Row)),
            Note(
                "Each row has the stack, top last, and the buffer before its action. Arcs point from head to dependent."
            ),
            CutNote(MostSteps, steps.Count, "steps"),
            CutNote(MostWords, words.Count, "words")
        );
    }

    private static string Row(ParseStep step)
    {
        int buried = Math.Max(0, step.Stack.Count - NearWords);
        string stack = (buried > 0 ? More : string.Empty) + Boxes(step.Stack.Skip(buried), Colours.Blue);
        string buffer =
            Boxes(step.Buffer.Take(NearWords), Colours.Grey) + (step.Buffer.Count > NearWords ? More : string.Empty);
        string arc = Label(step.Arc?.ToString() ?? string.Empty, LongestArcText);
        string[] cells = [stack, buffer, step.Action.ToString(), arc];
        return Figure(Number(step.Step)) + string.Concat(cells.Select(static html => Cell(html, "white-space:nowrap")));
    }

    private static string Boxes(IEnumerable<string> words, string colour)
    {
        string style = $"padding:0 4px;border-radius:4px;background:{Colours.BehindText(colour)}";
        return string.Join(" ", words.Select(word => Element("span", style, Label(word))));
    }
}
