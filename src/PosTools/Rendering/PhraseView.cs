using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Phrases marked in their sentences. Kinds of phrase can overlap, so each gets a line of its own.</summary>
internal static class PhraseView
{
    private const int MostSentences = 50;
    private const int MostWords = 200;
    private const int LongestWord = 80;
    private const int LongestPhrase = 300;

    private const string LineStyle = "margin:2px 0;line-height:2.1";
    private const string MarkStyle = $"color:inherit;padding:2px 4px;border-radius:4px;border:{Rule}";
    private const string TypeStyle = "font-size:10px;opacity:.8";

    public static string Render(IReadOnlyList<Phrase> phrases)
    {
        if (phrases[0].Before is not null)
        {
            return Concordance(phrases);
        }

        List<IGrouping<Sentence, Phrase>> sentences = [.. phrases.GroupBy(static phrase => phrase.Owner)];
        return View("phrases", FirstFew(sentences, MostSentences, Lines, "sentences"));
    }

    private static string Concordance(IReadOnlyList<Phrase> phrases)
    {
        static string Row(Phrase phrase) =>
            Tables.Figure(Number(phrase.Line))
            + Tables.Cell(Label(phrase.Before ?? string.Empty, LongestPhrase), "text-align:right")
            + Tables.Cell(Bold(Label(phrase.Text, LongestPhrase)), "text-align:center")
            + Tables.Cell(Label(phrase.After ?? string.Empty, LongestPhrase));

        string[] headers = ["Line", Tables.NoHeader, Tables.NoHeader, Tables.NoHeader];
        string table = Tables.Table(headers, phrases.Take(MostSentences).Select(Row));
        return View("concordance", table, CutNote(MostSentences, phrases.Count, "phrases"));
    }

    private static string Lines(IGrouping<Sentence, Phrase> phrases)
    {
        IEnumerable<IGrouping<string, Phrase>> kinds = phrases.GroupBy(static phrase => phrase.Type);
        return string.Concat(kinds.Select(kind => Line(phrases.Key.Words, kind)));
    }

    private static string Line(Token[] words, IEnumerable<Phrase> phrases)
    {
        ILookup<Token, Phrase> byFirstWord = phrases.ToLookup(static phrase => phrase.Words[0]);
        var html = new StringBuilder();
        int start = 0;
        while (start < Math.Min(MostWords, words.Length))
        {
            Phrase? phrase = byFirstWord[words[start]].FirstOrDefault();
            html.Append(phrase is null ? Label(words[start].Text, LongestWord) : Mark(phrase));

            int length = phrase?.Words.Length ?? 1;
            int end = Math.Min(start + length, words.Length);
            if (words[end - 1].SpaceAfter)
            {
                html.Append(' ');
            }

            start = end;
        }

        return Element("p", LineStyle, html.ToString()) + CutNote(MostWords, words.Length, "words");
    }

    private static string Mark(Phrase phrase)
    {
        string style = $"{MarkStyle};background:{Colours.BehindText(ColourOf(phrase))}";
        string type = Element("small", TypeStyle, Label(phrase.Type));
        return Element("mark", style, $"{Label(phrase.Text, LongestPhrase)} {type}");
    }

    private static string ColourOf(Phrase phrase) =>
        phrase.Type switch
        {
            nameof(PhraseType.Noun) => Colours.Blue,
            nameof(PhraseType.Verb) => Colours.Orange,
            _ => Colours.Green,
        };
}
