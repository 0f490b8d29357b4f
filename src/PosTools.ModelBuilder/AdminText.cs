using PosTools.Ground.Compatibility;
using PosTools.Ground.Numerics;

namespace PosTools.ModelBuilder;

/// <summary>Fills the templates of data/training/admin-templates.txt, which teach the commands, logs and identifiers that treebanks lack.</summary>
internal sealed class AdminText
{
    private const int MostUsesOfRareNoun = 10;

    private readonly Dictionary<string, List<string[]>> choices = [];
    private readonly SeededRandom random = new(1);

    public AdminText(Workspace work)
    {
        // Open lists keep the student from learning that only the written verbs can be commands.
        ILookup<string, Token> uses = work
            .Train.SelectMany(static sentence => sentence.Tokens)
            .Where(static token => token.Text.Length > 2 && token.Text.All(char.IsAsciiLetterLower))
            .ToLookup(static token => token.Text);
        List<string[]> Words(string tag, Func<IGrouping<string, Token>, bool> fits) =>
            [.. uses.Where(fits).Select(word => new[] { $"{word.Key}/{tag}" })];
        choices["anyVerb"] = Words("VB", static word =>
            word.Any(static use => use.Tag == "VB")
            && word.All(static use => use.Tag is "VB" or "VBP" or "NN" or "JJ" && use.UniversalTag != "AUX")
        );
        choices["anyNoun"] = Words("NN", static word =>
            word.Count() <= MostUsesOfRareNoun && word.All(static use => use.Tag == "NN")
        );
        foreach (string line in work.TrainingLines("admin-templates.txt"))
        {
            string[] sides = line.Split(" = ", 2);
            string[] head = sides[0].Split(' ');
            choices
                .GetOrAdd(head[0].Trim('<', '>'))
                .AddRange(
                    head.Length > 1
                        ? sides[1].Split(' ').Select(word => new[] { $"{word}/{head[1]}" })
                        : sides[1].Split(" | ").Select(static choice => choice.Split(' '))
                );
        }
    }

    public Sentence Next()
    {
        (string Word, string Tag)[] words = [.. Expand("<sentence>")];
        int first = Array.FindIndex(words, static word => word.Word == "^");
        words =
        [
            .. words
                .Select(
                    (word, i) =>
                        i == first + 1 && first >= 0 && random.NextFraction() < 0.8
                            ? (char.ToUpperInvariant(word.Word[0]) + word.Word[1..], word.Tag)
                            : word
                )
                .Where(static word => word.Item1 != "^"),
        ];
        return Sentence.FromTags(
            [.. words.Select(static word => word.Word == "," ? word.Word : word.Word.Split(',')[0])],
            [.. words.Select(static word => word.Tag)]
        );
    }

    /// <summary>Gives a regular verb's or noun's form for a tag.</summary>
    private static string Inflect(string word, string tag)
    {
        string[] forms = word.Split(',');
        string stem = forms[0];
        bool endsInConsonantY = stem[^1] == 'y' && !"aeou".Contains(stem[^2]);
        return tag switch
        {
            "VBZ" or "NNS" => endsInConsonantY ? stem[..^1] + "ies"
            : stem[^1] is 's' or 'x' || stem[^2..] is "ch" or "sh" ? stem + "es"
            : stem + "s",
            "VBD" or "VBN" => forms.Length > 1 ? forms[1]
            : endsInConsonantY ? stem[..^1] + "ied"
            : stem.TrimEnd('e') + "ed",
            "VBG" => forms.Length > 2 ? forms[2] : stem.TrimEnd('e') + "ing",
            _ => stem,
        };
    }

    private IEnumerable<(string Word, string Tag)> Expand(string item)
    {
        if (item is "^" or "-")
        {
            return item == "^" ? [(item, item)] : [];
        }

        if (item[0] != '<' || item[^1] != '>')
        {
            return [(Fill(item[..item.LastIndexOf('/')]), item[(item.LastIndexOf('/') + 1)..])];
        }

        string[] name = item[1..^1].Split(':');
        List<string[]> options = choices[name[0]];
        return options[random.Next(options.Count)]
            .SelectMany(Expand)
            .Select(word => name.Length > 1 ? (Inflect(word.Word, name[1]), name[1]) : word)
            .ToList();
    }

    /// <summary>Fills an identifier's blanks: § with a digit, ¤ with a hexadecimal digit, and {name} with a word from that list.</summary>
    private string Fill(string word)
    {
        if (word.IndexOf('{') is >= 0 and int open && word.IndexOf('}') is int close && close > open + 1)
        {
            return word[..open]
                + Expand($"<{word[(open + 1)..close]}>").First().Word.Split(',')[0]
                + Fill(word[(close + 1)..]);
        }

        return string.Concat(
            word.Select(c =>
                c == '§' ? (char)('0' + random.Next(10))
                : c == '¤' ? "0123456789abcdef"[random.Next(16)]
                : c
            )
        );
    }
}
