using PosTools.Infrastructure.Storage;
using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>
/// What the views of steps share. Each is a table with a row for each step, which stepper.js uncovers one by one, along
/// with any element whose <c>data-row</c> names the row.
/// </summary>
internal static class Stepper
{
    private const int MostSentences = 10;

    /// <summary>Draws a stepper for each sentence. The steps of one sentence share one list of words.</summary>
    public static string ForEachSentence<T>(
        IReadOnlyList<T> steps,
        Func<T, object> wordsOf,
        Func<List<T>, string> render
    )
    {
        List<List<T>> sentences = [.. steps.GroupBy(wordsOf).Select(static sentence => sentence.ToList())];
        return FirstFew(sentences, MostSentences, render, "sentences");
    }

    /// <summary>The script puts the buttons into the empty element at the top, where they never move.</summary>
    public static string Frame(string kind, params string[] html)
    {
        string script = $"<script>{Embedded.Text("stepper.js")}</script>";
        return View(kind, ["<div data-stepper></div>", .. html, script]);
    }
}
