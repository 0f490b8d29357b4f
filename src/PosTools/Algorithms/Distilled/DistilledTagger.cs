using PosTools.Ground.Storage;
using PosTools.Parts.Models;

namespace PosTools.Algorithms.Distilled;

/// <summary>
/// A small window network taught by the transformer, in integer arithmetic. It is the model behind Default.
/// </summary>
internal sealed class DistilledTagger(ModelHeader header, DistilledWeights weights) : TaggingModel(header)
{
    /// <summary>
    /// Idle runs, whose caches are warm. There are never more than the threads that tagged at one time.
    /// </summary>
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
        Reasons reasons = DistilledExplainer.Explain(weights, run, sentence, word);
        Return(run);
        return reasons;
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
