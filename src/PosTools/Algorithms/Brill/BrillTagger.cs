using PosTools.Ground.Storage;
using PosTools.Parts.Counting;
using PosTools.Parts.Models;

namespace PosTools.Algorithms.Brill;

/// <summary>
/// Transformation-based tagging (Brill 1995): guess each word's commonest tag, then apply correcting rules in order.
/// </summary>
internal sealed class BrillTagger(ModelHeader header, InitialTagger initial, List<BrillRule> rules)
    : TaggingModel(header)
{
    public override string Algorithm => "Brill";

    public override IReadOnlyList<TaggingRule> Rules =>
        [.. rules.Select((rule, i) => new TaggingRule(i + 1, rule.Describe(Header.Tags), rule.Gain))];

    public static BrillTagger Read(ModelHeader header, ModelReader reader)
    {
        var words = CountTable.Read(reader, header.Tags.Length);
        var initial = new InitialTagger(words, header.Tags);
        List<BrillRule> rules = reader.List(() => BrillRule.Read(reader, header.Tags.Length));
        return new BrillTagger(header, initial, rules);
    }

    public override void Write(ModelWriter writer)
    {
        initial.Words.Write(writer);
        writer.List(rules, rule => rule.Write(writer));
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        string form = sentence.Forms[word];
        string firstGuess = Header.Tags[initial.Guess(form)];
        string source = initial.Words[form] is { } counts
            ? $"its commonest tag ({counts.Describe(Header.Tags)})"
            : "a guess from its spelling, as it is unseen";
        List<Evidence> evidence = [new($"starts as {firstGuess}, {source}")];

        // The runner-up is the tag that the last rule replaced, or else the second guess.
        int runnerUp = initial.Guess(form, except: sentence.Choices.Tags[word]);
        var current = new BrillSentence(sentence, initial, Header.Tags);
        for (int i = 0; i < rules.Count; i++)
        {
            current.Apply(rules[i]);
            if (current.Changed.Contains(word))
            {
                runnerUp = rules[i].From;
                evidence.Add(new Evidence(Invariant($"rule {i + 1} fired: {rules[i].Describe(Header.Tags)}")));
            }
        }

        return new Reasons(runnerUp, evidence);
    }

    protected override void Tag(TaggedBuffer sentence)
    {
        var current = new BrillSentence(sentence, initial, Header.Tags);
        foreach (BrillRule rule in rules)
        {
            current.Apply(rule);
        }

        for (int i = 0; i < current.Tags.Length; i++)
        {
            sentence.Choices.Choose(i, current.Tags[i]);
        }
    }
}
