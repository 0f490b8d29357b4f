using PosTools.Infrastructure.Compatibility;
using PosTools.Infrastructure.Numerics;

namespace PosTools.ModelBuilder.Sources;

/// <summary>
/// Fills the templates of data/training/admin-templates.txt, which teach the commands, logs and identifiers that
/// treebanks lack.
/// </summary>
internal sealed class AdminText
{
    private const int SentenceCount = 30_000;
    private const int MostUsesOfRareNoun = 10;
    private const int ShortestOpenWord = 3;

    /// <summary>In a template, it stands before the word that usually gets a capital.</summary>
    private const string CapitalMark = "^";
    private const double CapitalShare = 0.8;

    /// <summary>In a template, the choice of no word.</summary>
    private const string Nothing = "-";

    private readonly Dictionary<string, List<string[]>> choices = [];
    private readonly SeededRandom random = new(1);
    private readonly HashSet<string> heldOut;

    public AdminText(Workspace work)
    {
        heldOut = work.TrainingLines("held-out.txt").ToHashSet(StringComparer.OrdinalIgnoreCase);

        // Open lists keep the student from learning that only the written verbs can be commands.
        ILookup<string, Token> uses = work
            .Train.SelectMany(static sentence => sentence.Tokens)
            .Where(static token => token.Text.Length >= ShortestOpenWord && token.Text.All(char.IsAsciiLetterLower))
            .ToLookup(static token => token.Text);
        choices["anyVerb"] = Tagged(uses.Where(IsPlainVerb).Select(static word => word.Key), "VB");
        choices["anyNoun"] = Tagged(uses.Where(IsRareNoun).Select(static word => word.Key), "NN");
        foreach (string line in work.TrainingLines("admin-templates.txt"))
        {
            AddRule(line);
        }
    }

    /// <summary>All that the models learn from.</summary>
    public IEnumerable<Sentence> Sentences() => Enumerable.Range(0, SentenceCount).Select(_ => Next());

    public Sentence Next()
    {
        Sentence sentence;
        do
        {
            sentence = FillTemplate();
        } while (heldOut.Contains(sentence.Text.Trim('-', '.', ' ')));

        return sentence;
    }

    private Sentence FillTemplate()
    {
        List<TaggedWord> words = Expand("<sentence>");
        int mark = words.FindIndex(static word => word.Text == CapitalMark);
        int first = mark + 1;
        if (mark >= 0 && first < words.Count && random.NextFraction() < CapitalShare)
        {
            string text = words[first].Text;
            words[first] = words[first] with { Text = char.ToUpperInvariant(text[0]) + text[1..] };
        }

        words.RemoveAll(static word => word.Text == CapitalMark);
        string[] forms = [.. words.Select(static word => word.Text == "," ? word.Text : Inflection.Stem(word.Text))];
        string[] tags = [.. words.Select(static word => word.Tag)];
        return Sentence.FromTags(forms, tags);
    }

    private static bool IsPlainVerb(IEnumerable<Token> uses) =>
        uses.Any(static use => use.Tag == "VB")
        && uses.All(static use => use.Tag is "VB" or "VBP" or "NN" or "JJ" && use.UniversalTag != "AUX");

    private static bool IsRareNoun(IEnumerable<Token> uses) =>
        uses.Count() <= MostUsesOfRareNoun && uses.All(static use => use.Tag == "NN");

    /// <summary>Makes each word a choice of its own.</summary>
    private static List<string[]> Tagged(IEnumerable<string> words, string tag) =>
        [.. words.Select(word => new[] { $"{word}/{tag}" })];

    /// <summary>A rule lists words of the tag that follows its name, or without a tag, choices between bars.</summary>
    private void AddRule(string line)
    {
        string[] sides = line.Split(" = ", 2);
        string[] head = sides[0].Split(' ');
        string body = sides[1];
        List<string[]> options = choices.GetOrAdd(head[0].Trim('<', '>'));
        if (head.Length > 1)
        {
            options.AddRange(Tagged(body.Split(' '), tag: head[1]));
        }
        else
        {
            options.AddRange(body.Split(" | ").Select(static choice => choice.Split(' ')));
        }
    }

    /// <summary>An item is a mark, a word/TAG, or a rule's name in angle brackets.</summary>
    private List<TaggedWord> Expand(string item)
    {
        if (item == Nothing)
        {
            return [];
        }

        if (item == CapitalMark)
        {
            return [new TaggedWord(item, item)];
        }

        if (item[0] == '<' && item[^1] == '>')
        {
            return ExpandRule(item[1..^1]);
        }

        int slash = item.LastIndexOf('/');
        return [new TaggedWord(Fill(item[..slash]), item[(slash + 1)..])];
    }

    /// <summary>Picks one of a rule's choices. With name:TAG, its words are inflected for that tag.</summary>
    private List<TaggedWord> ExpandRule(string reference)
    {
        string[] parts = reference.Split(':');
        List<string[]> options = choices[parts[0]];
        string[] choice = options[random.Next(options.Count)];
        List<TaggedWord> words = [.. choice.SelectMany(Expand)];
        if (parts.Length == 1)
        {
            return words;
        }

        string tag = parts[1];
        return words.ConvertAll(word => new TaggedWord(Inflection.For(word.Text, tag), tag));
    }

    /// <summary>
    /// Fills an identifier's blanks: § with a digit, ¤ with a hexadecimal digit, and {name} with a word from that list.
    /// </summary>
    private string Fill(string word)
    {
        int open = word.IndexOf('{');
        int close = word.IndexOf('}');
        if (open < 0 || close <= open + 1)
        {
            return string.Concat(word.Select(FillDigit));
        }

        TaggedWord chosen = ExpandRule(word[(open + 1)..close])[0];
        string rest = Fill(word[(close + 1)..]);
        return word[..open] + Inflection.Stem(chosen.Text) + rest;
    }

    private char FillDigit(char c) =>
        c switch
        {
            '§' => OneOf("0123456789"),
            '¤' => OneOf("0123456789abcdef"),
            _ => c,
        };

    private char OneOf(string characters) => characters[random.Next(characters.Length)];

    private readonly record struct TaggedWord(string Text, string Tag);
}
