using PosTools.Ground.Storage;
using PosTools.Parts.Models;

namespace PosTools.Algorithms.Distilled;

/// <summary>A small window network taught by the transformer, in integer arithmetic. It is the model behind Default.</summary>
internal sealed class DistilledTagger(ModelHeader header, DistilledWeights weights) : TaggingModel(header)
{
    /// <summary>Idle runs, whose caches are warm. There are never more than the threads that tagged at one time.</summary>
    private readonly Stack<DistilledRun> idle = new();

    public override string Algorithm => "Distilled";

    public override bool ChoosesUniversal => true;

    public DistilledWeights Weights => weights;

    public static DistilledTagger Read(ModelHeader header, ModelReader reader) =>
        new(header, DistilledWeights.Read(reader, header.Tags.Length));

    public override void Write(ModelWriter writer) => weights.Write(writer);

    public override void Tag(IReadOnlyList<TaggedBuffer> sentences)
    {
        DistilledRun run = Rent();
        for (int i = 0; i < sentences.Count; i++)
        {
            if (sentences[i].Count > 0)
            {
                run.Tag(sentences[i]);
            }
        }

        Return(run);
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        DistilledRun run = Rent();
        run.Read(sentence);

        // A word whose candidates all share its tag is compared with the best of all other classes.
        (int list, byte[] lists) = (run.CandidatesOf(word), weights.CandidateLists);
        bool isSettled = sentence.Choices.RunnersUp[word] < 0;
        list = isSettled ? 0 : list;
        run.Decide(word, list);
        float[] scores =
        [
            .. Enumerable
                .Range(0, weights.Labels.Count)
                .Select(label =>
                    Array.IndexOf(lists, (byte)label, list + 1, lists[list]) >= 0
                        ? run.Scores[label]
                        : float.NegativeInfinity
                ),
        ];
        (int chosen, int rival) = weights.Labels.Contenders(scores, sentence.Choices.Tags[word]);
        double unit = weights.Odds.Length > 1 ? -Math.Log(weights.Odds[1]) : 0;
        string Name(int offset) =>
            offset == 0
                ? $"the word itself, '{sentence[word]}'"
                : Invariant(
                    $"{(word + offset < 0 ? "the start" : word + offset >= sentence.Count ? "the end" : $"'{sentence[word + offset]}'")}, {Math.Abs(offset)} {(offset < 0 ? "before" : "after")}"
                );
        List<Evidence> evidence =
        [
            .. Enumerable
                .Range(-2, DistilledWeights.Span)
                .Select(offset => new Evidence(Name(offset), unit * run.Contribution(word, offset, chosen, rival))),
        ];
        evidence.Add(
            new Evidence(
                "wider context, and how common the two tags are",
                (unit * (scores[chosen] - scores[rival])) - evidence.Sum(static part => part.Weight)
            )
        );
        evidence.AddRange(
            isSettled && run.CandidatesOf(word) > 0
                ? [new Evidence("in training this spelling all but always had this tag, which settles it")]
                : []
        );
        Return(run);
        return new Reasons(weights.Labels.Tags[rival], evidence);
    }

    protected override void Tag(TaggedBuffer sentence) => Tag([sentence]);

    private DistilledRun Rent()
    {
        lock (idle)
        {
            return idle.Count > 0 ? idle.Pop() : new DistilledRun(weights);
        }
    }

    private void Return(DistilledRun run)
    {
        lock (idle)
        {
            idle.Push(run);
        }
    }
}
