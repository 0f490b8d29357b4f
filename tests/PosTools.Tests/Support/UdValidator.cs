using System.Globalization;
using System.Text;

namespace PosTools.Tests;

/// <summary>
/// The rules of UD's format and guidelines up to level 3, checked on the written file. It shares no code with the
/// library.
/// </summary>
internal static class UdValidator
{
    private static readonly Dictionary<string, string> OnlyTags = new()
    {
        ["det"] = "DET PRON",
        ["nummod"] = "NUM NOUN SYM",
        ["advmod"] = "ADV ADJ CCONJ DET PART SYM",
        ["expl"] = "PRON DET PART",
        ["aux"] = "AUX",
        ["cop"] = "AUX PRON DET SYM",
        ["punct"] = "PUNCT",
        ["case"] = "ADP ADV CCONJ INTJ NOUN PART SCONJ SYM VERB X",
        ["mark"] = "ADP ADV CCONJ PART SCONJ SYM X",
        ["cc"] = "ADP ADV CCONJ PART SCONJ SYM X",
    };

    private static readonly Dictionary<string, string> OnlyChildren = new()
    {
        ["case"] = "advmod obl goeswith fixed reparandum conj cc punct",
        ["mark"] = "advmod obl goeswith fixed reparandum conj cc punct",
        ["aux"] = "goeswith fixed reparandum conj cc punct",
        ["cop"] = "goeswith fixed reparandum conj cc punct",
        ["det"] = "det case advmod obl goeswith fixed flat compound reparandum discourse parataxis conj cc punct",
        ["cc"] = "goeswith fixed reparandum conj punct",
        ["fixed"] = "goeswith reparandum conj punct",
        ["punct"] = "punct",
    };

    public static string Write(IEnumerable<Sentence> sentences)
    {
        using var stream = new MemoryStream();
        Corpus.Write(stream, sentences);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>Each fault as "rule: sentence".</summary>
    public static List<string> Faults(string file)
    {
        List<string> faults = file.IsNormalized() ? [] : ["not NFC"];
        HashSet<string> ids = [];
        foreach (string block in file.Split("\n\n", StringSplitOptions.RemoveEmptyEntries))
        {
            string[] lines = block.Split('\n');
            string text = lines.Single(line => line.StartsWith("# text = ", StringComparison.Ordinal))[9..];
            string id = lines.Single(line => line.StartsWith("# sent_id = ", StringComparison.Ordinal));
            string[][] rows = [.. lines.Where(line => line[0] != '#').Select(line => line.Split('\t'))];
            Word[] words = [.. rows.Where(row => !row[0].Contains('-')).Select(row => new Word(row))];
            IEnumerable<string> rules = words.SelectMany(word => RulesBrokenBy(word, words));
            rules = ids.Add(id) ? rules : rules.Append("repeated id");
            rules = TextOf(rows) == text ? rules : rules.Append("text");
            faults.AddRange(rules.Select(rule => $"{rule}: {text}"));
        }

        return faults;
    }

    private static string TextOf(string[][] rows)
    {
        var text = new StringBuilder();
        for (int i = 0; i < rows.Length; i++)
        {
            text.Append(rows[i][1]).Append(rows[i][9].Contains("SpaceAfter=No") ? "" : " ");
            int[] range = [.. rows[i][0].Split('-').Select(int.Parse)];
            i += range.Length == 2 ? range[1] - range[0] + 1 : 0;
        }

        return text.ToString().TrimEnd();
    }

    private static IEnumerable<string> RulesBrokenBy(Word word, Word[] words)
    {
        Word[] children = Array.FindAll(words, other => other.Head == word.Id);
        string actsAs = word
            .Features.FirstOrDefault(pair => pair.StartsWith("ExtPos=", StringComparison.Ordinal))
            ?[7..];
        bool isArgument = "nsubj obj iobj obl vocative dislocated expl nmod".Split(' ').Contains(word.Type);
        bool isInside(Word other) => other.Id > Math.Min(word.Id, word.Head) && other.Id < Math.Max(word.Id, word.Head);
        bool leaves(Word other) =>
            other.Head < Math.Min(word.Id, word.Head) || other.Head > Math.Max(word.Id, word.Head);
        (string Rule, bool IsBroken)[] checks =
        [
            ("root", word.Head == 0 != (word.Type == "root")),
            ("tag", !Allows(OnlyTags, word.Type, actsAs ?? word.Tag)),
            ("mark", word.Tag == "PUNCT" && word.Type is not ("punct" or "root")),
            ("leaf", children.Any(child => !Allows(OnlyChildren, word.Type, child.Type))),
            ("direction", word.Type is "conj" or "fixed" or "flat" or "goeswith" or "appos" && word.Head > word.Id),
            (
                "subjects",
                children.Count(child => child.Type.EndsWith("subj", StringComparison.Ordinal) && !child.IsOuter) > 1
            ),
            ("objects", children.Count(child => child.Type == "obj") > 1),
            (
                "oblique",
                word.Tag is "NOUN" or "PROPN" or "PRON" && isArgument && children.Any(child => child.Type == "obl")
            ),
            (
                "crossing",
                words.Any(other => isInside(other) && leaves(other) && (word.Type == "punct" || other.Type == "punct"))
            ),
            (
                "feature order",
                !word.Features.SequenceEqual(
                    word.Features.OrderBy(pair => pair.ToLowerInvariant(), StringComparer.Ordinal)
                )
            ),
        ];
        return checks.Where(check => check.IsBroken).Select(check => check.Rule);
    }

    private static bool Allows(Dictionary<string, string> table, string relation, string value) =>
        !table.TryGetValue(relation, out string allowed) || allowed.Split(' ').Contains(value);

    private sealed class Word(string[] row)
    {
        public int Id { get; } = int.Parse(row[0], CultureInfo.InvariantCulture);

        public string Tag => row[3];

        public string[] Features => row[5].Split('|');

        public int Head { get; } = int.Parse(row[6], CultureInfo.InvariantCulture);

        public string Type { get; } = row[7].Split(':')[0];

        public bool IsOuter => row[7].EndsWith(":outer", StringComparison.Ordinal);
    }
}
