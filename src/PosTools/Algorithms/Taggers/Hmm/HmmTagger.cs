using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Decoding;
using PosTools.Learning.Models;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.Hmm;

/// <summary>A hidden Markov model, in which the tags are the hidden states and each emits its word.</summary>
/// <remarks>
/// It chooses the tags t that make the words w likeliest:
/// <code>
/// P(w, t) = product over i of P(t[i] | t[i-2], t[i-1]) * P(w[i] | t[i])
///                             transition                 emission
/// </code>
/// A bigram model leaves out t[i-2]. <see cref="HmmParameters"/> gives the probabilities, this class lays them out as
/// a lattice, and <see cref="Viterbi"/> finds the best path.
/// </remarks>
internal sealed class HmmTagger(ModelHeader header, HmmOptions options, HmmParameters parameters) : LatticeModel(header)
{
    public override string Algorithm => "Hmm";

    public override bool IsGreedy => options.Decoder == HmmDecoder.Greedy;

    public override bool ShowsCosts => parameters.ShowsCosts;

    public HmmParameters Parameters => parameters;

    public int Order => options.Order;

    public static HmmTagger Train(TrainingSet data, HmmOptions given)
    {
        HmmOptions options = given.Checked();
        return new HmmTagger(data.Header, options, CountedHmm.Count(data, options));
    }

    public static HmmTagger Read(ModelHeader header, ModelReader reader)
    {
        var options = HmmOptions.Read(reader);
        bool isWritten = reader.Flag();
        HmmParameters parameters = isWritten
            ? WrittenHmm.Read(reader, header.Tags.Length)
            : CountedHmm.Read(reader, options, header.Tags.Length);
        return new HmmTagger(header, options, parameters);
    }

    public override void Write(ModelWriter writer)
    {
        options.Write(writer);
        writer.Flag(parameters is WrittenHmm);
        parameters.Write(writer);
    }

    /// <summary>The word as the model's tables spell it.</summary>
    public string Fold(string form) => options.IgnoreCase ? form.ToLowerInvariant() : form;

    public override bool Knows(string form)
    {
        if (parameters is WrittenHmm)
        {
            return parameters.LogEmissions(form).Tags.Length > 0;
        }

        string word = Fold(form);
        return Enumerable.Range(0, Header.Tags.Length).Any(tag => parameters.EmissionCount(word, tag) > 0);
    }

    /// <summary>log P(word | tag).</summary>
    public double LogEmission(string form, int tag)
    {
        LatticeColumn column = parameters.LogEmissions(Fold(form));
        int state = Array.IndexOf(column.Tags, tag);
        return state >= 0 ? column.Emissions[state] : double.NegativeInfinity;
    }

    public override Lattice BuildLattice(TaggedBuffer sentence)
    {
        var words = new LatticeColumn[sentence.Count];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = parameters.LogEmissions(Fold(sentence.Forms[i]));
            if (sentence.Choices.AllowedAt(i) is { } allowed)
            {
                words[i] = Restrict(words[i], allowed);
            }
        }

        if (Order == 2)
        {
            return new BigramLattice(words, parameters);
        }

        LatticeColumn[] limited = Array.ConvertAll(words, static word => word.Limited());
        return new TrigramLattice(limited, parameters);
    }

    /// <summary>Compares the tag with its rival in the emission, the transition into it, and the one out.</summary>
    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        int[] tags = sentence.Choices.Tags;
        int tag = tags[word];
        int previous = Lattice.TagAt(tags, word - 1);
        double[] into = LogTransitions(Lattice.TagAt(tags, word - 2), previous);
        int rival = sentence.Choices.RunnersUp[word];
        if (rival < 0)
        {
            rival = Scores.Best(Array.ConvertAll(into, static log => (float)log), except: tag);
        }

        Evidence Compare(string what, Func<int, double> logProbabilityOf)
        {
            double logOfTag = logProbabilityOf(tag);
            double logOfRival = logProbabilityOf(rival);
            string description = $"{what}: {Describe(logOfTag, tag)}, {Describe(logOfRival, rival)}";
            return new Evidence(description, logOfTag - logOfRival);
        }

        string form = sentence.Forms[word];
        string unseen = Knows(form) ? string.Empty : " (unseen)";
        List<Evidence> evidence =
        [
            Compare($"emission of '{form}'{unseen}", candidate => LogEmission(form, candidate)),
            Compare($"transition from {HistoryInWords(tags, word)}", candidate => into[candidate]),
        ];

        // A greedy decoder chooses before it has seen the next word.
        if (word + 1 < sentence.Count && !IsGreedy)
        {
            int next = tags[word + 1];
            double OutOf(int candidate) => LogTransitions(previous, candidate)[next];
            evidence.Add(Compare($"transition to {Header.Tags[next]}", OutOf));
        }

        return new Reasons(rival, evidence);
    }

    /// <summary>Keeps the allowed tags. A pinned tag is possible even if it never emitted the word.</summary>
    private static LatticeColumn Restrict(LatticeColumn column, bool[] allowed)
    {
        int[] states = [.. Enumerable.Range(0, column.Tags.Length).Where(state => allowed[column.Tags[state]])];
        if (states.Length > 0)
        {
            return column.Only(states);
        }

        int[] tags = [.. Enumerable.Range(0, allowed.Length).Where(tag => allowed[tag])];
        return new LatticeColumn(tags, new double[tags.Length]);
    }

    /// <summary>log P(tag | as much of the history as the model's order takes in) for every tag.</summary>
    private double[] LogTransitions(int twoBack, int previous) =>
        parameters.LogTransitions(Order == 3 ? twoBack : null, previous);

    private string HistoryInWords(int[] tags, int word)
    {
        string previous = Header.NameAt(tags, word - 1);
        return Order == 3 ? $"{Header.NameAt(tags, word - 2)} {previous}" : previous;
    }

    private string Describe(double logProbability, int tag) =>
        Invariant($"{Math.Exp(logProbability):G3} for {Header.Tags[tag]}");
}
