using System.Text.RegularExpressions;
using PosTools.Ground.Checks;
using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Parts.Rules;
using PosTools.Words.Spelling;
using PosTools.Words.TagSets;

namespace PosTools.Algorithms.Pattern;

/// <summary>Tags each word by itself: a list of closed-class words, then ordered regular expressions, then a default.</summary>
internal sealed class PatternTagger : TaggingModel
{
    private readonly RuleText text;
    private readonly List<PatternRule> rules;

    private PatternTagger(ModelHeader header, RuleText text, List<PatternRule> rules)
        : base(header) => (this.text, this.rules) = (text, rules);

    public override string Algorithm => "Pattern";

    public override IReadOnlyList<TaggingRule> Rules =>
        [.. rules.Select(static (rule, i) => new TaggingRule(i + 1, rule.Text))];

    /// <param name="text">The rule file.</param>
    /// <param name="trained">The header of the corpus that the rules were learned from, if they were.</param>
    public static PatternTagger FromRules(RuleText text, ModelHeader? trained = null)
    {
        List<PatternRule> rules = PatternRules.Parse(text);
        TagSet set = trained?.TagSet ?? TagInventory.Detect(rules.Select(static rule => rule.Tag));
        rules = trained is null
            ? rules.ConvertAll(rule => rule with { Tag = TagInventory.FixCase(rule.Tag, set) })
            : rules;
        ModelHeader header = trained
            ?? ModelHeader.Of(
                rules.Select(static rule => rule.Tag),
                set,
                rules.SelectMany(static rule => rule.Words ?? []),
                "Written rules"
            );
        return new PatternTagger(header, text, rules);
    }

    public static PatternTagger Read(ModelHeader header, ModelReader reader)
    {
        var text = RuleText.Read(reader);
        List<PatternRule> rules = PatternRules
            .Parse(text)
            .ConvertAll(rule => header.IndexOf(rule.Tag) >= 0 ? rule : rule with { Tag = rule.Tag.ToUpperInvariant() });
        reader.Require(rules.TrueForAll(rule => header.IndexOf(rule.Tag) >= 0), "a rule gives an undeclared tag");
        return new PatternTagger(header, text, rules);
    }

    public override void Write(ModelWriter writer) => text.Write(writer);

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        List<PatternRule> matches = [.. Matches(sentence.Forms[word])];
        PatternRule? next = matches.Find(rule => rule.Tag != matches[0].Tag);
        string Describe(PatternRule rule) =>
            Invariant(
                $"rule {rules.IndexOf(rule) + 1}, {(rule.Words is null ? rule.Text : $"WORDS {rule.Tag} ... {sentence.Forms[word]} ...")}"
            );
        return next is null
            ? new Reasons(
                Header.IndexOf((rules.FindLast(rule => rule.Tag != matches[0].Tag) ?? matches[0]).Tag),
                [
                    new Evidence($"{Describe(matches[0])}, fired"),
                    new Evidence("no rule for another tag matches; the runner-up is from the last one tried"),
                ]
            )
            : new Reasons(
                Header.IndexOf(next.Tag),
                [
                    new Evidence($"{Describe(matches[0])}, fired"),
                    new Evidence($"{Describe(next)}, would have come next"),
                ]
            );
    }

    protected override void Tag(TaggedBuffer sentence)
    {
        for (int i = 0; i < sentence.Count; i++)
        {
            sentence.Choices.Choose(i, Header.IndexOf(Matches(sentence.Forms[i]).First().Tag));
        }
    }

    private IEnumerable<PatternRule> Matches(string form)
    {
        string lowerCase = form.ToLowerInvariant();
        return rules.Where(rule => rule.Words?.Contains(lowerCase) ?? IsMatch(rule, form));
    }

    private bool IsMatch(PatternRule rule, string form)
    {
        try
        {
            return rule.Expression?.IsMatch(form) ?? true;
        }
        catch (RegexMatchTimeoutException)
        {
            throw text.Fault(
                rule.Line,
                Invariant(
                    $"the regular expression took more than {Limits.ExpressionSeconds} s on '{WordForm.Prefix(form, 40)}'."
                )
            );
        }
    }
}
