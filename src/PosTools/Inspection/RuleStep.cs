using PosTools.Learning.Models;

namespace PosTools;

/// <summary>A sentence's tags at the start, or after a rule that changed them.</summary>
public sealed class RuleStep
{
    private const string Or = "|";

    internal RuleStep(int sentence, int step, IReadOnlyList<string> words, RuleStage before, RuleStage after)
    {
        Sentence = sentence;
        Step = step;
        Rule = after.Rule;
        RuleNumber = after.RuleNumber;
        Words = words;
        Before = before.Candidates;
        After = after.Candidates;
        Tags = Array.ConvertAll(After, static tags => string.Join(Or, tags));
        Changes = Enumerable.Range(0, words.Count).Where(HasChanged).Select(DescribeChange).ToArray();
    }

    /// <summary>The sentence's number in its text, from 1.</summary>
    public int Sentence { get; }

    /// <summary>The step's number in its sentence. Step 0 has the first guesses, or all the candidates.</summary>
    public int Step { get; }

    /// <summary>The rule that applied; null in step 0.</summary>
    public string? Rule { get; }

    /// <summary>Its <see cref="TaggingRule.Number"/>; null in step 0, and for Constraint's closing choice.</summary>
    public int? RuleNumber { get; }

    /// <summary>The sentence's words.</summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>Each word's tag after the step. Several candidates read <c>NN|VB</c>, the commonest first.</summary>
    public IReadOnlyList<string> Tags { get; }

    /// <summary>One text for each word that the step changed, such as <c>to: TO -> IN</c>.</summary>
    public IReadOnlyList<string> Changes { get; }

    internal string[][] Before { get; }

    internal string[][] After { get; }

    /// <inheritdoc/>
    public override string ToString() => string.Join(" ", Words.Zip(Tags, static (word, tag) => $"{word}/{tag}"));

    internal bool HasChanged(int word) => !Before[word].SequenceEqual(After[word]);

    private string DescribeChange(int word) => $"{Words[word]}: {string.Join(Or, Before[word])} -> {Tags[word]}";
}
