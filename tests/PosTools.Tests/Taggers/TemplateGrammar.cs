using System.Text.RegularExpressions;

namespace PosTools.Tests;

/// <summary>
/// Tells whether the training templates can give a sentence. Where in doubt it says yes: an open list holds any word,
/// and an inflected word need only start like its stem.
/// </summary>
internal sealed class TemplateGrammar
{
    private readonly Dictionary<string, List<string[]>> rules = new()
    {
        ["anyVerb"] =
        [
            ["{any}/VB"],
        ],
        ["anyNoun"] =
        [
            ["{any}/NN"],
        ],
    };
    private readonly Dictionary<(string, bool), Regex> patterns = [];

    public TemplateGrammar(IEnumerable<string> lines)
    {
        foreach (string[] sides in lines.Where(line => line.StartsWith('<')).Select(line => line.Split(" = ", 2)))
        {
            string[] head = sides[0].Split(' ');
            string name = head[0].Trim('<', '>');
            IEnumerable<string[]> choices =
                head.Length > 1
                    ? sides[1].Split(' ').Select(word => new[] { $"{word}/{head[1]}" })
                    : sides[1].Split(" | ").Select(choice => choice.Split(' '));
            rules[name] = [.. rules.GetValueOrDefault(name) ?? [], .. choices];
        }
    }

    public bool CanGive(string[] words) =>
        Ends("<sentence>", words, start: 0, isInflected: false).Contains(words.Length);

    /// <summary>Each place at which an item that begins at the start can end.</summary>
    private HashSet<int> Ends(string item, string[] words, int start, bool isInflected)
    {
        if (item is "-" or "^")
        {
            return [start];
        }

        if (item[0] != '<' || item[^1] != '>')
        {
            return start < words.Length && PatternOf(item, isInflected).IsMatch(words[start]) ? [start + 1] : [];
        }

        string[] reference = item[1..^1].Split(':');
        HashSet<int> ends = [];
        foreach (string[] choice in rules[reference[0]])
        {
            HashSet<int> places = [start];
            foreach (string part in choice)
            {
                places = [.. places.SelectMany(place => Ends(part, words, place, isInflected || reference.Length > 1))];
            }

            ends.UnionWith(places);
        }

        return ends;
    }

    private Regex PatternOf(string item, bool isInflected)
    {
        if (!patterns.TryGetValue((item, isInflected), out Regex pattern))
        {
            string entry = item[..item.LastIndexOf('/')];
            string[] forms = entry == "," ? [entry] : entry.Split(',');
            string stem = Regex.Escape(forms[0]).Replace("§", @"\d").Replace("¤", "[0-9a-f]");
            stem = Regex.Replace(stem, @"\\\{\w+}", "[a-z]+");
            string inflected = string.Join(
                "|",
                [stem.TrimEnd('e', 'y') + "(e|y|s|es|ies|ed|ied|ing|ying|ys|yed)?", .. forms.Skip(1)]
            );
            pattern = new Regex($"^({(isInflected ? inflected : stem)})$", RegexOptions.IgnoreCase);
            patterns[(item, isInflected)] = pattern;
        }

        return pattern;
    }
}
