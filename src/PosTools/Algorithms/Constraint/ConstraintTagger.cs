using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Counting;
using PosTools.Parts.Models;
using PosTools.Parts.Rules;

namespace PosTools.Algorithms.Constraint;

/// <summary>
/// Constraint Grammar (Karlsson 1990): a lexicon offers each word its candidate tags, and context rules select or
/// remove them. Of those that survive, the commonest wins.
/// </summary>
internal sealed class ConstraintTagger : TaggingModel
{
    private const int Passes = 2;
    private const double LeastShare = 0.03;
    private const double LeastGuess = 0.08;

    private readonly CountTable words;
    private readonly WordGuesser guesser;
    private readonly RuleText text;
    private readonly List<ConstraintRule> rules;

    public ConstraintTagger(ModelHeader header, CountTable words, RuleText text)
        : base(header)
    {
        (this.words, this.text) = (words, text);
        guesser = new WordGuesser(words, header.Tags.Length);
        rules = new ConstraintGrammar(text, header).Parse();
    }

    public override string Algorithm => "Constraint";

    public override IReadOnlyList<TaggingRule> Rules =>
        [.. rules.Select(static (rule, i) => new TaggingRule(i + 1, rule.Text))];

    public static ConstraintTagger Read(ModelHeader header, ModelReader reader) =>
        new(header, CountTable.Read(reader, header.Tags.Length), RuleText.Read(reader));

    public override void Write(ModelWriter writer)
    {
        words.Write(writer);
        text.Write(writer);
    }

    /// <summary>The tags that the lexicon offers, the commonest first.</summary>
    public List<int> Candidates(string form)
    {
        if (words[form] is { } counts)
        {
            return
            [
                .. counts
                    .Entries.Where((entry, i) => i == 0 || entry.Count >= LeastShare * counts.Total)
                    .Select(static entry => entry.Tag),
            ];
        }

        float[] guess = guesser.Guess(form);
        return
        [
            .. Enumerable
                .Range(0, guess.Length)
                .OrderByDescending(tag => guess[tag])
                .TakeWhile((tag, i) => i == 0 || guess[tag] >= LeastGuess),
        ];
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        string Names(IEnumerable<int> tags) => string.Join(" ", tags.Select(tag => Header.Tags[tag]));
        string form = sentence.Forms[word];
        List<int> offered = Candidates(form);
        List<Evidence> evidence =
        [
            new(
                $"{(words[form] is null ? "the word is unseen, and its spelling" : "the lexicon")} offers {Names(offered)}"
            ),
        ];
        List<int> left = Disambiguate(sentence, (position, rule, removed) =>
            evidence.AddRange(
                position == word
                    ? [new Evidence(Invariant($"rule {rule + 1}, {rules[rule].Text}, removed {Names(removed)}"))]
                    : []
            )
        )[word];
        evidence.AddRange(left.Count > 1 ? [new Evidence($"of {Names(left)}, the commonest wins")] : []);
        return new Reasons(
            left.Concat(offered)
                .FirstOrDefault(tag => tag != left[0], Scores.Best(guesser.Guess(form), except: left[0])),
            evidence
        );
    }

    protected override void Tag(TaggedBuffer sentence)
    {
        List<int>[] candidates = Disambiguate(sentence, null);
        for (int i = 0; i < sentence.Count; i++)
        {
            sentence.Choices.Choose(i, candidates[i][0]);
        }
    }

    private List<int>[] Disambiguate(TaggedBuffer sentence, Action<int, int, List<int>>? onRemoved)
    {
        string[] lowerCase = Array.ConvertAll(sentence.Forms, static form => form.ToLowerInvariant());
        List<int>[] candidates =
        [
            .. sentence.Forms.Select(
                (form, i) => Candidates(form).Select(tag => sentence.Choices.Permit(i, tag)).Distinct().ToList()
            ),
        ];
        for (int pass = 0; pass < Passes; pass++)
        {
            for (int rule = 0; rule < rules.Count; rule++)
            {
                for (int position = 0; position < candidates.Length; position++)
                {
                    if (
                        candidates[position].Count > 1
                        && rules[rule].Apply(lowerCase, candidates, position) is { } removed
                    )
                    {
                        onRemoved?.Invoke(position, rule, removed);
                    }
                }
            }
        }

        return candidates;
    }
}
