using System.Text.RegularExpressions;
using PosTools.Learning.Models;
using PosTools.Learning.Rules;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>
/// Reads rules in the words that <see cref="BrillRule.Describe"/> prints. docs/rule-files.md describes them.
/// </summary>
internal sealed class BrillGrammar(RuleText text, ModelHeader header)
{
    private const string Example = "TO -> IN if the next word is tagged DT";
    private const string Place =
        "the (?:(?<side>previous|next) word|word (?<distance>[1-9][0-9]?) (?<side>back|ahead)|word)";

    private static readonly Regex Rule = Pattern("^(?<from>.+?) -> (?<to>.+?) if (?<condition>.+)$");
    private static readonly Regex And = Pattern(" and (?=the )");
    private static readonly Regex Test = Pattern(
        $"^{Place} (?:(?<verb>is outside the sentence|is unseen)"
            + "|(?<verb>is tagged|can be|looks like) (?<value>.+)"
            + "|(?<verb>is|ends in) '(?<value>.+)')$"
    );

    private int line;

    /// <exception cref="PosToolsException">A line is not valid.</exception>
    public List<BrillRule> Parse()
    {
        var rules = new List<BrillRule>();
        for (line = 1; line <= text.Lines.Count; line++)
        {
            string[] items = RuleText.Items(text.Lines[line - 1]);
            if (items.Length > 0 && !IsComment(items))
            {
                rules.Add(ParseRule(string.Join(" ", items)));
            }
        }

        return rules;
    }

    private static Regex Pattern(string pattern) =>
        new(pattern, RegexOptions.CultureInvariant | RegexOptions.IgnoreCase);

    private static int OffsetOf(Match test)
    {
        Group distance = test.Groups["distance"];
        int words = distance.Success ? int.Parse(distance.Value, CultureInfo.InvariantCulture) : 1;
        return test.Groups["side"].Value.ToLowerInvariant() switch
        {
            "previous" or "back" => -words,
            "next" or "ahead" => words,
            _ => 0,
        };
    }

    private static string AsRulesSee(string word) => WordForm.Simplify(WordForm.Normalize(word));

    /// <summary>An ending is simplified as the end of a word is, so an emoji in it stays.</summary>
    private static string AsEnding(string letters) => AsRulesSee("x" + letters).Substring(1);

    /// <summary>The comment mark is also a Penn tag, and a rule may start with that.</summary>
    private bool IsComment(string[] items)
    {
        bool startsRule = items is [string tag, "->", ..] && header.IndexOf(tag) >= 0;
        return items[0][0] == '#' && !startsRule;
    }

    private BrillRule ParseRule(string written)
    {
        Match rule = Rule.Match(written);
        if (!rule.Success)
        {
            throw Fault($"a rule reads like '{Example}'.");
        }

        int from = TagOfCorpus(rule.Groups["from"].Value);
        int to = TagOfCorpus(rule.Groups["to"].Value);
        if (from == to)
        {
            throw Fault($"the rule changes {header.Tags[from]} to itself.");
        }

        (TemplateSlot Slot, string Value)[] tests = [.. And.Split(rule.Groups["condition"].Value).Select(ParseTest)];
        var template = new BrillTemplate([.. tests.Select(static test => test.Slot)]);
        return new BrillRule(from, to, template, [.. tests.Select(static test => test.Value)], Gain: null);
    }

    private (TemplateSlot Slot, string Value) ParseTest(string written)
    {
        Match test = Test.Match(written);
        if (!test.Success)
        {
            throw Fault(
                $"\"{written}\" is not a test. Name a place (the word, the previous word, the next word, the word 2 "
                    + "back, the word 2 ahead), and then: is tagged DT, is 'to', ends in 'ed', can be NN|VB, "
                    + "looks like Xx, is unseen, or is outside the sentence."
            );
        }

        string given = test.Groups["value"].Value;
        (WordProperty property, string value) = test.Groups["verb"].Value.ToLowerInvariant() switch
        {
            "is outside the sentence" => (WordProperty.Tag, ModelHeader.Start),
            "is unseen" => (WordProperty.UsualTags, string.Empty),
            "is tagged" => (WordProperty.Tag, KnownTag(given)),
            "can be" => (WordProperty.UsualTags, UsualTags(given)),
            "looks like" => (WordProperty.Shape, Shape(given)),
            "ends in" => (WordProperty.Ending, AsEnding(given)),
            _ => (WordProperty.Word, AsRulesSee(given)),
        };
        return (new TemplateSlot(property, OffsetOf(test)), value);
    }

    private int TagOfCorpus(string name)
    {
        int tag = header.FindInAnyCase(name);
        return tag >= 0 ? tag : throw Fault($"'{name}' is not a tag of the corpus.");
    }

    /// <summary>A test may name a tag of the corpus's set that the corpus happens to lack. It never holds.</summary>
    private string KnownTag(string name)
    {
        bool isOnlyInSet = header.FindInAnyCase(name) < 0 && TagInfo.Find(name, header.TagSet) is not null;
        return isOnlyInSet ? name : header.Tags[TagOfCorpus(name)];
    }

    /// <summary>The tags in the order that the lexicon lists them.</summary>
    private string UsualTags(string names)
    {
        // Where tags have bars of their own, the list cannot be taken apart.
        if (Array.Exists(header.Tags, static tag => tag.Contains('|')))
        {
            return names;
        }

        return string.Join("|", names.Split('|').Select(KnownTag).OrderBy(static tag => tag, StringComparer.Ordinal));
    }

    private string Shape(string written)
    {
        string shape = WordForm.Shape(written);
        return shape == written ? shape : throw Fault($"'{written}' is not a shape. Such a word looks like {shape}.");
    }

    private PosToolsException Fault(string cause) => text.Fault(line, cause);
}
