using PosTools.Infrastructure.Storage;
using PosTools.Learning.Counting;
using PosTools.Learning.Models;
using PosTools.Learning.Rules;

namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>
/// Transformation-based tagging (Brill 1995): guess each word's commonest tag, then apply correcting rules in order.
/// </summary>
/// <param name="header">Its tags.</param>
/// <param name="initial">The first guesses.</param>
/// <param name="rules">The written rules, and then the learned ones.</param>
/// <param name="written">The file that the written rules came from, if there was one.</param>
internal sealed class BrillTagger(ModelHeader header, InitialTagger initial, List<BrillRule> rules, RuleText? written)
    : RuleModel(header)
{
    /// <summary>The name in a file that starts with written rules, which older releases cannot read.</summary>
    public const string NameWithWrittenRules = "BrillWithWrittenRules";

    public override string Algorithm => "Brill";

    public override string NameInFile => written is null ? Algorithm : NameWithWrittenRules;

    public override IReadOnlyList<TaggingRule> Rules =>
        [.. rules.Select((rule, i) => new TaggingRule(i + 1, rule.Describe(Header.Tags), rule.Gain))];

    public static BrillTagger Read(ModelHeader header, ModelReader reader, RuleText? written = null)
    {
        var words = CountTable.Read(reader, header.Tags.Length);
        var initial = new InitialTagger(words, header.Tags);
        List<BrillRule> writtenRules = written is null ? [] : new BrillGrammar(written, header).Parse();
        List<BrillRule> learned = reader.List(() => BrillRule.Read(reader, header.Tags.Length));
        return new BrillTagger(header, initial, [.. writtenRules, .. learned], written);
    }

    public override void Write(ModelWriter writer)
    {
        List<BrillRule> learned = rules.FindAll(static rule => rule.Gain is not null);
        written?.Write(writer);
        initial.Words.Write(writer);
        writer.List(learned, rule => rule.Write(writer));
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
        var current = new BrillSentence(sentence.Forms, sentence.Choices, initial, Header.Tags);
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

    public override IEnumerable<RuleStage> Trace(TaggedBuffer sentence)
    {
        var current = new BrillSentence(sentence.Forms, sentence.Choices, initial, Header.Tags);
        string[][] TagsNow() => Array.ConvertAll(current.Tags, tag => new[] { Header.Tags[tag] });

        yield return new RuleStage(Rule: null, RuleNumber: null, TagsNow());
        for (int i = 0; i < rules.Count; i++)
        {
            current.Apply(rules[i]);
            if (current.Changed.Count > 0)
            {
                yield return new RuleStage(rules[i].Describe(Header.Tags), i + 1, TagsNow());
            }
        }
    }

    protected override void Tag(TaggedBuffer sentence)
    {
        var current = new BrillSentence(sentence.Forms, sentence.Choices, initial, Header.Tags);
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
