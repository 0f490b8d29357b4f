using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Words with their tags under them, coloured by word class.</summary>
internal static class SentenceView
{
    private const int MostWords = 500;
    private const int LongestWord = 80;
    private const int LongestHoverText = 200;
    private const double DoubtfulBelow = 0.8;

    private const string SentenceStyle = "margin:2px 0";
    private const string ChipStyle =
        "display:inline-block;text-align:center;vertical-align:top;margin:2px 0;padding:2px 6px;border-radius:5px";
    private const string SureBorder = "border:1.5px solid transparent";
    private const string DoubtfulBorder = "border:1.5px dashed currentColor";
    private const string WordStyle = "display:block;font-size:15px";
    private const string TagStyle = "display:block;position:static;font:600 11px/1.3 ui-monospace,monospace";
    private const string LegendStyle = "margin:6px 0 0;font-size:12px;opacity:.85";
    private const string KeyStyle = "padding:0 5px;border-radius:3px";

    public static string Render(IReadOnlyList<Sentence> sentences)
    {
        var lines = new StringBuilder();
        var shown = new List<Token>();
        foreach (Sentence sentence in sentences)
        {
            int room = MostWords - shown.Count;
            if (room == 0)
            {
                break;
            }

            Token[] tokens = [.. sentence.Words.Take(room)];
            shown.AddRange(tokens);
            lines.Append(Element("div", SentenceStyle, string.Join(" ", tokens.Select(Chip))));
        }

        string legend = shown.Count > 1 ? Legend(shown) : string.Empty;
        int total = sentences.Sum(static sentence => sentence.Words.Length);
        return View("sentence", lines.ToString(), legend, CutNote(shown.Count, total, "words"));
    }

    private static bool IsDoubtful(Token token) => token.Confidence < DoubtfulBelow;

    private static string Chip(Token token)
    {
        string border = IsDoubtful(token) ? DoubtfulBorder : SureBorder;
        string doubtMark = IsDoubtful(token) ? " ?" : string.Empty;
        string style = $"{ChipStyle};{border};background:{WordClass.BackgroundOf(token)}";
        string title = Label(HoverText(token), LongestHoverText);
        string word = Element("span", WordStyle, Label(token.Text, LongestWord));
        string tag = Element("sub", TagStyle, Label(token.Tag) + doubtMark);
        return $"<span class=\"postools-word\" title=\"{title}\" style=\"{style}\">{word}{tag}</span>";
    }

    private static string HoverText(Token token)
    {
        TagInfo? info = TagInfo.Find(token.Tag, token.Set);
        List<string> lines = [info is null ? token.Tag : $"{token.Tag}: {info.Description}"];
        if (token.Confidence is not null)
        {
            lines.Add("Confidence " + Percent(token.Confidence, decimals: 0));
        }

        if (token.RunnerUp is not null)
        {
            lines.Add("Runner-up " + token.RunnerUp);
        }

        return string.Join("\n", lines);
    }

    private static string Legend(List<Token> tokens)
    {
        var present = new HashSet<WordClass?>(tokens.Select(WordClass.Of));
        string keys = string.Join(" ", WordClass.All.Where(present.Contains).Select(Key));
        string doubt = tokens.Exists(IsDoubtful)
            ? $" ? marks confidence under {Percent(DoubtfulBelow, decimals: 0)}"
            : string.Empty;
        return Element("p", LegendStyle, keys + doubt);
    }

    private static string Key(WordClass wordClass) =>
        Element("span", $"{KeyStyle};background:{Colours.BehindText(wordClass.Colour)}", wordClass.Name);
}
