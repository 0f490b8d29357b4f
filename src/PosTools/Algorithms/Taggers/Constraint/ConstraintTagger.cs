using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Counting;
using PosTools.Learning.Models;
using PosTools.Learning.Rules;

namespace PosTools.Algorithms.Taggers.Constraint;

/// <summary>
/// Constraint Grammar (Karlsson 1990): a lexicon offers each word its candidate tags, and context rules select or
/// remove them. Of those that survive, the commonest wins.
/// </summary>
internal sealed class ConstraintTagger : RuleModel
{
    /// <summary>A late rule can make way for an early one, so the rules run more than once.</summary>
    private const int Passes = 2;

    /// <summary>A seen word is offered the tags that have at least this share of its sightings.</summary>
    private const double LeastShare = 0.03;

    /// <summary>An unseen word is offered the tags that are at least this likely for its spelling.</summary>
    private const double LeastGuess = 0.08;

    private const string ClosingChoice = "The commonest candidate wins";

    private readonly CountTable words;
    private readonly WordGuesser guesser;
    private readonly RuleText text;
    private readonly List<ConstraintRule> rules;

    public ConstraintTagger(ModelHeader header, CountTable words, RuleText text)
        : base(header)
    {
        this.words = words;
        this.text = text;
        guesser = new WordGuesser(words, header.Tags.Length);
        rules = new ConstraintGrammar(text, header).Parse();
    }

    public override string Algorithm => "Constraint";

    public override IReadOnlyList<TaggingRule> Rules =>
        [.. rules.Select(static (rule, i) => new TaggingRule(i + 1, rule.Text))];

    public static ConstraintTagger Read(ModelHeader header, ModelReader reader)
    {
        var words = CountTable.Read(reader, header.Tags.Length);
        var text = RuleText.Read(reader);
        return new ConstraintTagger(header, words, text);
    }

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
            var common = counts.Entries.Where((entry, rank) => rank == 0 || entry.Count >= LeastShare * counts.Total);
            return [.. common.Select(static entry => entry.Tag)];
        }

        float[] guess = guesser.Guess(form);
        IEnumerable<int> likeliestFirst = Enumerable.Range(0, guess.Length).OrderByDescending(tag => guess[tag]);
        return [.. likeliestFirst.TakeWhile((tag, rank) => rank == 0 || guess[tag] >= LeastGuess)];
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        string form = sentence.Forms[word];
        List<int> offered = Candidates(form);
        string source = words[form] is null ? "the word is unseen, and its spelling" : "the lexicon";
        List<Evidence> evidence = [new($"{source} offers {Names(offered)}")];

        void NoteRemoval(int position, int rule, List<int> removed)
        {
            if (position == word)
            {
                evidence.Add(new Evidence(Invariant($"rule {rule + 1}, {rules[rule].Text}, removed {Names(removed)}")));
            }
        }

        List<int> left = Disambiguate(sentence, NoteRemoval)[word];
        if (left.Count > 1)
        {
            evidence.Add(new Evidence($"of {Names(left)}, the commonest wins"));
        }

        // The runner-up is another survivor, or else a tag that was removed, or else the spelling's next guess.
        int chosen = left[0];
        int nextGuess = Scores.Best(guesser.Guess(form), except: chosen);
        int runnerUp = left.Concat(offered).FirstOrDefault(tag => tag != chosen, nextGuess);
        return new Reasons(runnerUp, evidence);
    }

    public override IEnumerable<RuleStage> Trace(TaggedBuffer sentence)
    {
        string[] lowerCase = LowerCase(sentence);
        List<int>[] candidates = StartingCandidates(sentence);
        string[][] CandidatesNow() =>
            Array.ConvertAll(candidates, tags => tags.Select(tag => Header.Tags[tag]).ToArray());

        yield return new RuleStage(Rule: null, RuleNumber: null, CandidatesNow());
        foreach (int rule in RulesInTurn())
        {
            if (Apply(rule, lowerCase, candidates, onRemoved: null))
            {
                yield return new RuleStage(rules[rule].Text, rule + 1, CandidatesNow());
            }
        }

        if (Array.Exists(candidates, static tags => tags.Count > 1))
        {
            string[][] commonest = Array.ConvertAll(candidates, tags => new[] { Header.Tags[tags[0]] });
            yield return new RuleStage(ClosingChoice, RuleNumber: null, commonest);
        }
    }

    protected override void Tag(TaggedBuffer sentence)
    {
        List<int>[] candidates = Disambiguate(sentence, onRemoved: null);
        for (int i = 0; i < sentence.Count; i++)
        {
            sentence.Choices.Choose(i, candidates[i][0]);
        }
    }

    private static string[] LowerCase(TaggedBuffer sentence) =>
        Array.ConvertAll(sentence.Forms, static form => form.ToLowerInvariant());

    /// <summary>Each word's surviving candidates.</summary>
    /// <param name="sentence">The words, and their restrictions.</param>
    /// <param name="onRemoved">Receives the position, the rule's index and the tags, whenever a rule applies.</param>
    private List<int>[] Disambiguate(TaggedBuffer sentence, Action<int, int, List<int>>? onRemoved)
    {
        string[] lowerCase = LowerCase(sentence);
        List<int>[] candidates = StartingCandidates(sentence);
        foreach (int rule in RulesInTurn())
        {
            Apply(rule, lowerCase, candidates, onRemoved);
        }

        return candidates;
    }

    private IEnumerable<int> RulesInTurn() =>
        Enumerable.Range(0, Passes).SelectMany(_ => Enumerable.Range(0, rules.Count));

    /// <summary>Tries one rule on each word from left to right, and says whether it removed anything.</summary>
    private bool Apply(int rule, string[] lowerCase, List<int>[] candidates, Action<int, int, List<int>>? onRemoved)
    {
        bool hasRemoved = false;
        for (int position = 0; position < candidates.Length; position++)
        {
            if (candidates[position].Count > 1 && rules[rule].Apply(lowerCase, candidates, position) is { } removed)
            {
                hasRemoved = true;
                onRemoved?.Invoke(position, rule, removed);
            }
        }

        return hasRemoved;
    }

    private List<int>[] StartingCandidates(TaggedBuffer sentence) =>
        [.. sentence.Forms.Select((form, i) => PermittedCandidates(form, i, sentence.Choices))];

    private List<int> PermittedCandidates(string form, int position, TagChoices choices) =>
        [.. Candidates(form).Select(tag => choices.Permit(position, tag)).Distinct()];

    private string Names(IEnumerable<int> tags) => string.Join(" ", tags.Select(tag => Header.Tags[tag]));
}
