using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Words with their tags under them, coloured by word class.</summary>
internal static class SentenceView
{
    private const int MostWords = 500;
    private const double DoubtfulBelow = 0.8;

    private static readonly (string Name, string Colour, string[] Tags)[] Classes =
    [
        ("noun", Blue, ["NOUN", "PROPN"]),
        ("verb", Orange, ["VERB", "AUX"]),
        ("adjective", "39,174,96", ["ADJ"]),
        ("adverb", "155,89,182", ["ADV"]),
        ("pronoun", "0,184,196", ["PRON"]),
        ("number", "214,180,0", ["NUM"]),
        ("function word", Grey, ["ADP", "CCONJ", "DET", "PART", "SCONJ"]),
    ];

    public static string Render(IReadOnlyList<Sentence> sentences)
    {
        var body = new StringBuilder();
        var shown = new List<Token>();
        foreach (Sentence sentence in sentences.TakeWhile(_ => shown.Count < MostWords))
        {
            Token[] tokens = [.. sentence.Words.Take(MostWords - shown.Count)];
            shown.AddRange(tokens);
            body.Append("<div style=\"margin:2px 0\">").Append(string.Join(" ", tokens.Select(Chip))).Append("</div>");
        }

        return View(
            "sentence",
            body
                + (shown.Count > 1 ? Legend(shown) : string.Empty)
                + CutNote(shown.Count, sentences.Sum(static sentence => sentence.Words.Length), "words")
        );
    }

    public static string? ColourOf(Token token) =>
        Array.Find(Classes, wordClass => wordClass.Tags.Contains(ClassOf(token))).Colour;

    private static string? ClassOf(Token token) =>
        token.UniversalTag ?? TagInfo.Find(token.Tag, token.Set)?.EquivalentsIn(TagSet.Universal)[0];

    private static string Chip(Token token)
    {
        bool isDoubtful = token.Confidence < DoubtfulBelow;
        string hover =
            token.Tag
            + (TagInfo.Find(token.Tag, token.Set) is { } info ? ": " + info.Description : string.Empty)
            + (token.Confidence is null ? string.Empty : "\nConfidence " + Percent(token.Confidence, 0))
            + (token.RunnerUp is null ? string.Empty : "\nRunner-up " + token.RunnerUp);
        string style =
            "display:inline-block;text-align:center;vertical-align:top;margin:2px 0;padding:2px 6px;border-radius:5px;"
            + $"border:1.5px {(isDoubtful ? "dashed currentColor" : "solid transparent")};background:{(ColourOf(token) is { } colour ? Tint(colour, 0.26) : "none")}";
        return $"<span class=\"postools-word\" title=\"{Label(hover, 200)}\" style=\"{style}\"><span style=\"display:block;font-size:15px\">{Label(token.Text, 80)}</span>"
            + $"<sub style=\"display:block;position:static;font:600 11px/1.3 ui-monospace,monospace\">{Label(token.Tag)}{(isDoubtful ? " ?" : string.Empty)}</sub></span>";
    }

    private static string Legend(List<Token> tokens)
    {
        IEnumerable<string> keys = Classes
            .Where(wordClass => tokens.Exists(token => wordClass.Tags.Contains(ClassOf(token))))
            .Select(static wordClass =>
                $"<span style=\"padding:0 5px;border-radius:3px;background:{Tint(wordClass.Colour, 0.26)}\">{wordClass.Name}</span>"
            );
        string doubt = tokens.Exists(static token => token.Confidence < DoubtfulBelow)
            ? $" ? marks confidence under {Percent(DoubtfulBelow, 0)}"
            : string.Empty;
        return $"<p style=\"margin:6px 0 0;font-size:12px;opacity:.85\">{string.Join(" ", keys)}{doubt}</p>";
    }
}
