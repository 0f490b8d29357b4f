using PosTools.ModelBuilder.Teaching;
using static TorchSharp.torch;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>The teacher's distributions as a student's loss needs them.</summary>
internal static class Targets
{
    /// <summary>The teacher is surer than it is right, and its second thoughts have much to teach.</summary>
    private const float Temperature = 1.3f;

    /// <summary>A row for each word of the batch, with each class's probability.</summary>
    public static Tensor Of(Lesson[] batch, int classCount)
    {
        float[] rows = new float[batch.Sum(static lesson => lesson.Length) * classCount];
        int start = 0;
        foreach (Belief belief in batch.SelectMany(static lesson => lesson.Beliefs))
        {
            belief.Spread(rows.AsSpan(start, classCount), Temperature);
            start += classCount;
        }

        return tensor(rows).reshape(-1, classCount);
    }

    /// <summary>
    /// Each word's weight: 1, plus the share of probability on which student and teacher disagree.
    /// </summary>
    public static Tensor DisputeWeights(Tensor scores, Tensor targets)
    {
        Tensor believed = scores.detach().softmax(1);
        Tensor agreed = minimum(believed, targets).sum(1, keepdim: true);
        return 2 - agreed;
    }
}
