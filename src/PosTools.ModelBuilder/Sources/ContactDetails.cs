using System.Text.RegularExpressions;

namespace PosTools.ModelBuilder.Sources;

/// <summary>Keeps the corpora's mail addresses and telephone numbers out of the models that store words.</summary>
internal static class ContactDetails
{
    private static readonly Regex Address = new(@"\S@\S");
    private static readonly Regex Telephone = new(@"\d{3}[-./]?\d{4}");
    private static readonly Regex Digit = new(@"\d");

    public static bool IsOne(string word) => Address.IsMatch(word) || Telephone.IsMatch(word);

    /// <summary>The corpus's words and tags, with a stand-in of the same shape for each address and number.</summary>
    public static List<Sentence> ReplaceIn(IEnumerable<Sentence> corpus)
    {
        var standIns = new Dictionary<string, string>();
        string StandIn(string word)
        {
            if (!Address.IsMatch(word))
            {
                return Telephone.IsMatch(word) ? Digit.Replace(word, "0") : word;
            }

            // Each address gets its own, so that it stays as rare as it was.
            standIns.TryAdd(word, $"{Letters(standIns.Count)}@example.com");
            return standIns[word];
        }

        Sentence Replaced(Sentence sentence) =>
            Sentence.FromTags(
                [.. sentence.Words.Select(word => StandIn(word.Text))],
                [.. sentence.Words.Select(static word => word.Tag)]
            );
        return [.. corpus.Select(Replaced)];
    }

    /// <summary>A number spelled with a letter for each digit.</summary>
    private static string Letters(int number) =>
        string.Concat(Invariant($"{number:D3}").Select(static digit => (char)(digit - '0' + 'a')));
}
