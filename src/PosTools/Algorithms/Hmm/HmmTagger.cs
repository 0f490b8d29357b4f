using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Decoding;
using PosTools.Parts.Models;
using PosTools.Parts.Training;

namespace PosTools.Algorithms.Hmm;

/// <summary>A hidden Markov model: a path's probability is the product of P(tag | previous tags) and P(word | tag) over its words.</summary>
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
        return new HmmTagger(
            header,
            options,
            reader.Flag()
                ? WrittenHmm.Read(reader, header.Tags.Length)
                : CountedHmm.Read(reader, options, header.Tags.Length)
        );
    }

    public override void Write(ModelWriter writer)
    {
        options.Write(writer);
        writer.Flag(parameters is WrittenHmm);
        parameters.Write(writer);
    }

    public string Fold(string form) => options.IgnoreCase ? form.ToLowerInvariant() : form;

    public override bool Knows(string form) =>
        parameters is WrittenHmm
            ? parameters.LogEmissions(form).Tags.Length > 0
            : Header.Tags.Where((_, tag) => parameters.EmissionCount(Fold(form), tag) > 0).Any();

    public double LogEmission(string form, int tag) =>
        parameters.LogEmissions(Fold(form)) is var column && Array.IndexOf(column.Tags, tag) is >= 0 and int state
            ? column.Emissions[state]
            : double.NegativeInfinity;

    public override Lattice BuildLattice(TaggedBuffer sentence)
    {
        var words = new LatticeColumn[sentence.Count];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = sentence.Choices.AllowedAt(i) is { } allowed
                ? Restrict(parameters.LogEmissions(Fold(sentence.Forms[i])), allowed)
                : parameters.LogEmissions(Fold(sentence.Forms[i]));
        }

        return options.Order == 2
            ? new BigramLattice(words, parameters)
            : new TrigramLattice(Array.ConvertAll(words, static word => word.Limited()), parameters);
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        (int[] tags, string form) = (sentence.Choices.Tags, sentence.Forms[word]);
        int TagAt(int position) => position < 0 ? Lattice.Start : tags[position];
        double[] into = parameters.LogTransitions(Order == 3 ? TagAt(word - 2) : null, TagAt(word - 1));
        int tag = tags[word];
        int rival = sentence.Choices.RunnersUp[word] is >= 0 and int second
            ? second
            : Scores.Best(Array.ConvertAll(into, static log => (float)log), except: tag);
        Evidence Compare(string what, Func<int, double> log) =>
            new(
                Invariant(
                    $"{what}: {Math.Exp(log(tag)):G3} for {Header.Tags[tag]}, {Math.Exp(log(rival)):G3} for {Header.Tags[rival]}"
                ),
                log(tag) - log(rival)
            );

        string history =
            (Order == 3 ? Header.NameAt(tags, word - 2) + " " : string.Empty) + Header.NameAt(tags, word - 1);
        List<Evidence> evidence =
        [
            Compare($"emission of '{form}'{(Knows(form) ? string.Empty : " (unseen)")}", other =>
                LogEmission(form, other)
            ),
            Compare($"transition from {history}", other => into[other]),
        ];
        if (word + 1 < sentence.Count && !IsGreedy)
        {
            evidence.Add(
                Compare($"transition to {Header.Tags[tags[word + 1]]}", other =>
                    parameters.LogTransitions(Order == 3 ? TagAt(word - 1) : null, other)[tags[word + 1]]
                )
            );
        }

        return new Reasons(rival, evidence);
    }

    /// <summary>A pinned tag is possible even if it never emitted the word.</summary>
    private static LatticeColumn Restrict(LatticeColumn column, bool[] allowed)
    {
        int[] states = [.. Enumerable.Range(0, column.Tags.Length).Where(state => allowed[column.Tags[state]])];
        int[] tags =
            states.Length > 0
                ? Array.ConvertAll(states, state => column.Tags[state])
                : [.. Enumerable.Range(0, allowed.Length).Where(tag => allowed[tag])];
        return new LatticeColumn(
            tags,
            states.Length > 0 ? Array.ConvertAll(states, state => column.Emissions[state]) : new double[tags.Length]
        );
    }
}
