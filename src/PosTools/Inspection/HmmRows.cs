using PosTools.Algorithms.Taggers.Hmm;
using PosTools.Learning.Decoding;
using PosTools.Learning.Models;
using PosTools.Learning.Rules;
using PosTools.Text.Spelling;

namespace PosTools.Inspection;

/// <summary>Lists an HMM's emissions and transitions as rows.</summary>
internal sealed class HmmRows(HmmTagger hmm, string taggerName)
{
    private const int TrigramOrder = 3;

    private string[] Tags => hmm.Header.Tags;

    /// <summary>Every pair of word and tag that was seen in training.</summary>
    public IEnumerable<Emission> AllEmissions()
    {
        IEnumerable<(string Word, IEnumerable<int> Tags)> vocabulary = hmm.Parameters.Vocabulary;
        return vocabulary.SelectMany(entry => Emissions(entry.Word, entry.Tags));
    }

    /// <summary>Every tag that the model allows a word, seen or not.</summary>
    public IEnumerable<Emission> EmissionsOf(string word)
    {
        string form = hmm.Fold(WordForm.Normalize(word));
        return Emissions(form, hmm.Parameters.LogEmissions(form).Tags);
    }

    /// <summary>The possible steps from the start of a sentence, and from each tag.</summary>
    public IEnumerable<Transition> AllTransitions()
    {
        IEnumerable<int> histories = Enumerable.Range(0, Tags.Length).Prepend(Lattice.Start);
        return histories.SelectMany(previous => Transitions(twoBack: null, previous));
    }

    /// <summary>The possible steps from a history such as <c>DT</c> or <c>DT JJ</c>.</summary>
    public IEnumerable<Transition> TransitionsFrom(string history)
    {
        int[] tags = Array.ConvertAll(RuleText.Items(history), IndexOf);
        if (tags.Length == 1)
        {
            return Transitions(twoBack: null, tags[0]);
        }

        if (tags.Length == 2 && hmm.Order == TrigramOrder)
        {
            return Transitions(tags[0], tags[1]);
        }

        throw new PosToolsException(Invariant($"'{history}' is not a history of an order {hmm.Order} HMM."));
    }

    private IEnumerable<Emission> Emissions(string form, IEnumerable<int> tags)
    {
        LatticeColumn column = hmm.Parameters.LogEmissions(form);
        foreach (int tag in tags)
        {
            int state = Array.IndexOf(column.Tags, tag);
            double probability = state < 0 ? 0 : Math.Exp(column.Emissions[state]);
            yield return new Emission(Tags[tag], form, hmm.Parameters.EmissionCount(form, tag), probability);
        }
    }

    private IEnumerable<Transition> Transitions(int? twoBack, int previous)
    {
        string history = twoBack is int earlier ? $"{NameOf(earlier)} {NameOf(previous)}" : NameOf(previous);
        Transition Row(double logProbability, int next)
        {
            int? count = hmm.Parameters.TransitionCount(twoBack, previous, next);
            return new Transition(history, Tags[next], count, Math.Exp(logProbability));
        }

        return hmm.Parameters.LogTransitions(twoBack, previous).Select(Row).Where(static row => row.Probability > 0);
    }

    private string NameOf(int tag) => tag == Lattice.Start ? ModelHeader.Start : Tags[tag];

    private int IndexOf(string tag)
    {
        if (tag == ModelHeader.Start)
        {
            return Lattice.Start;
        }

        int index = hmm.Header.FindInAnyCase(tag);
        if (index < 0)
        {
            throw new PosToolsException($"'{taggerName}' has no tag '{tag}'.");
        }

        return index;
    }
}
