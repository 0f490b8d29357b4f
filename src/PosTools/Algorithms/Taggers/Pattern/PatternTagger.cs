using System.Text.RegularExpressions;
using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Rules;
using PosTools.Text.Spelling;
using PosTools.Text.TagSets;

namespace PosTools.Algorithms.Taggers.Pattern;

/// <summary>
/// Tags each word by itself: a list of closed-class words, then ordered regular expressions, then a default.
/// </summary>
internal sealed class PatternTagger : TaggingModel
{
    private const int QuotedCharacters = 40;

    private readonly RuleText text;
    private readonly List<PatternRule> rules;

    private PatternTagger(ModelHeader header, RuleText text, List<PatternRule> rules)
        : base(header)
    {
        this.text = text;
        this.rules = rules;
    }

    public override string Algorithm => "Pattern";

    public override IReadOnlyList<TaggingRule> Rules =>
        [.. rules.Select(static (rule, i) => new TaggingRule(i + 1, rule.Text))];

    /// <summary>A tagger from a written rule file, whose tags and words are those that the rules name.</summary>
    public static PatternTagger FromRules(RuleText text)
    {
        List<PatternRule> written = PatternRules.Parse(text);
        TagSet set = TagInventory.Detect(written.Select(static rule => rule.Tag));
        List<PatternRule> rules = written.ConvertAll(rule => rule with { Tag = TagInventory.FixCase(rule.Tag, set) });
        IEnumerable<string> tags = rules.Select(static rule => rule.Tag);
        IEnumerable<string> words = rules.SelectMany(static rule => rule.Words ?? []);
        return new PatternTagger(ModelHeader.Of(tags, set, words, "Written rules"), text, rules);
    }

    /// <summary>A tagger from rules that were learned from the corpus that the header describes.</summary>
    public static PatternTagger FromLearnedRules(RuleText text, ModelHeader header) =>
        new(header, text, PatternRules.Parse(text));

    public static PatternTagger Read(ModelHeader header, ModelReader reader)
    {
        bool IsDeclared(PatternRule rule) => header.IndexOf(rule.Tag) >= 0;

        // The file keeps the rules as they were written, where a tag may be in lower case.
        var text = RuleText.Read(reader);
        List<PatternRule> written = PatternRules.Parse(text);
        List<PatternRule> rules = written.ConvertAll(rule =>
            IsDeclared(rule) ? rule : rule with { Tag = rule.Tag.ToUpperInvariant() }
        );
        reader.Require(rules.TrueForAll(IsDeclared), "a rule gives an undeclared tag");
        return new PatternTagger(header, text, rules);
    }

    public override void Write(ModelWriter writer) => text.Write(writer);

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        string form = sentence.Forms[word];
        List<PatternRule> matches = [.. Matches(form)];
        PatternRule fired = matches[0];
        List<Evidence> evidence = [new($"{Describe(fired, form)}, fired")];

        bool GivesOtherTag(PatternRule rule) => rule.Tag != fired.Tag;
        PatternRule? runnerUp = matches.Find(GivesOtherTag);
        if (runnerUp is null)
        {
            runnerUp = rules.FindLast(GivesOtherTag) ?? fired;
            evidence.Add(new Evidence("no rule for another tag matches; the runner-up is from the last one tried"));
        }
        else
        {
            evidence.Add(new Evidence($"{Describe(runnerUp, form)}, would have come next"));
        }

        return new Reasons(Header.IndexOf(runnerUp.Tag), [.. evidence]);
    }

    protected override void Tag(TaggedBuffer sentence)
    {
        for (int i = 0; i < sentence.Count; i++)
        {
            PatternRule fired = Matches(sentence.Forms[i]).First();
            sentence.Choices.Choose(i, Header.IndexOf(fired.Tag));
        }
    }

    /// <summary>A word list can be long, so it is shown with just the word in question.</summary>
    private string Describe(PatternRule rule, string form)
    {
        string shown = rule.Words is null ? rule.Text : $"WORDS {rule.Tag} ... {form} ...";
        return Invariant($"rule {rules.IndexOf(rule) + 1}, {shown}");
    }

    /// <summary>The rules that fit the word, in order. The default always does.</summary>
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
            string quoted = WordForm.Prefix(form, QuotedCharacters);
            string cause = Invariant(
                $"the regular expression took more than {Limits.ExpressionSeconds} s on '{quoted}'."
            );
            throw text.Fault(rule.Line, cause);
        }
    }
}
