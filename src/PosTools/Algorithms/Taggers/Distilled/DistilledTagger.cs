using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;

namespace PosTools.Algorithms.Taggers.Distilled;

/// <summary>
/// A small window network taught by the transformer, in integer arithmetic. It is the model behind Default.
/// </summary>
internal sealed class DistilledTagger(ModelHeader header, DistilledWeights weights) : TaggingModel(header)
{
    private readonly WarmPool<DistilledRun> runs = new(() => new DistilledRun(weights));

    public override string Algorithm => "Distilled";

    public override bool ChoosesUniversal => true;

    public DistilledWeights Weights => weights;

    public static DistilledTagger Read(ModelHeader header, ModelReader reader) =>
        new(header, DistilledWeights.Read(reader, header.Tags.Length));

    public override void Write(ModelWriter writer) => weights.Write(writer);

    public override void Tag(IReadOnlyList<TaggedBuffer> sentences)
    {
        DistilledRun run = runs.Rent();
        for (int i = 0; i < sentences.Count; i++)
        {
            if (sentences[i].Count > 0)
            {
                run.Tag(sentences[i]);
            }
        }

        runs.Return(run);
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        DistilledRun run = runs.Rent();
        Reasons reasons = DistilledExplainer.Explain(weights, run, sentence, word);
        runs.Return(run);
        return reasons;
    }

    protected override void Tag(TaggedBuffer sentence) => Tag([sentence]);
}
