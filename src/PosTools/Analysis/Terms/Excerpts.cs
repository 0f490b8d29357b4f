using PosTools.Text.Splitting;

namespace PosTools.Analysis.Terms;

/// <summary>Cuts a long sentence down to the words round a term.</summary>
internal static class Excerpts
{
    private const int MostCharacters = 160;
    private const int MostCharactersBefore = 40;
    private const string Ellipsis = "...";

    public static bool IsShort(SentenceBuffer sentence) => sentence.CharCount <= MostCharacters;

    public static string Around(SentenceBuffer sentence, FoundTerm term)
    {
        WordPlace[] places = sentence.Places;
        int earliest = places[term.First].Start - MostCharactersBefore;
        int first = term.First;
        while (first > 0 && places[first - 1].Start >= earliest)
        {
            first--;
        }

        int start = places[first].Start;
        int last = term.Last;
        while (last + 1 < sentence.Count && EndOf(places[last + 1]) - start <= MostCharacters)
        {
            last++;
        }

        string opening = first > 0 ? Ellipsis : string.Empty;
        string closing = last + 1 < sentence.Count ? Ellipsis : string.Empty;
        return opening + new string(sentence.Chars, start, EndOf(places[last]) - start) + closing;
    }

    private static int EndOf(WordPlace place) => place.Start + place.Length;
}
