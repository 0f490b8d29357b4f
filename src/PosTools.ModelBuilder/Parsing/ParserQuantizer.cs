using PosTools.Algorithms.Parsers.Recurrent;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.ModelBuilder.Distillation;
using static PosTools.Algorithms.Parsers.Recurrent.ParserWeights;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.ModelBuilder.Parsing;

/// <summary>Rounds the parser's floats to the integers that ship.</summary>
internal static class ParserQuantizer
{
    // What one integer step stands for.
    private const float StateStep = 1f / LstmKernel.Unit;
    private const float HiddenStep = ParserStudent.Ceiling / HighestActivation;
    private const float ScoreStep = 1f / 64;

    public static ParserWeights Run(TreeCurriculum curriculum, Func<string, float[]> floats)
    {
        var layers = new (LstmDirection, LstmDirection)[ParserStudent.Cells.Length];
        for (int layer = 0; layer < layers.Length; layer++)
        {
            string prefix = Invariant($"{layer}.");
            LstmDirection forward = ToDirection(name => floats(prefix + name + "_l0"));
            LstmDirection backward = ToDirection(name => floats(prefix + name + "_l0_reverse"));
            layers[layer] = (forward, backward);
        }

        float[][] relations = [.. floats("relations.weight").Chunk(HiddenWidth)];
        float[] relationBiases = floats("relations.bias");
        return new ParserWeights
        {
            Relations = curriculum.Relations,
            Vectors = Array.ConvertAll(floats("vectors"), static value => Rounding.ToByte(value / StateStep)),
            Rows = curriculum.Rows,
            Layers = layers,
            Places = ToPlaces(floats("places.weight"), floats("places.bias")),
            Facts = Array.ConvertAll(floats("factVectors"), static value => Rounding.ToByte(value / HiddenStep)),
            Moves = ToScores([.. floats("moves.weight").Chunk(HiddenWidth)], floats("moves.bias")),
            LeftRelations = ToScores(relations[..MostRelations], relationBiases[..MostRelations]),
            RightRelations = ToScores(relations[MostRelations..], relationBiases[MostRelations..]),
        };
    }

    private static LstmDirection ToDirection(Func<string, float[]> floats)
    {
        float[] biases = [.. floats("bias_ih").Zip(floats("bias_hh"), static (first, second) => first + second)];
        float[][] inputRows = InRows(floats("weight_ih"), biases.Length);
        float[][] stateRows = InRows(floats("weight_hh"), biases.Length);
        float[][] rows = [.. inputRows.Zip(stateRows, static (input, state) => (float[])[.. input, .. state])];
        float[] factors = Array.ConvertAll(rows, static row => Rounding.StepOf(row) * StateStep);
        return new LstmDirection(Rounding.ToMatrix(rows, rows.Length), factors, LessOffset(biases, rows));
    }

    private static IntegerLayer ToPlaces(float[] matrix, float[] biases)
    {
        float[][] rows = InRows(matrix, biases.Length);
        return Rounding.ToLayer(rows, LessOffset(biases, rows), StateStep, HiddenStep, BlockOutputs);
    }

    private static IntegerLayer ToScores(float[][] rows, float[] biases) =>
        Rounding.ToLayer(rows, biases, HiddenStep, ScoreStep, BlockOutputs);

    private static float[][] InRows(float[] matrix, int rowCount) => [.. matrix.Chunk(matrix.Length / rowCount)];

    /// <summary>Takes from each bias what the rounded row makes of inputs that all stand for 0.</summary>
    private static float[] LessOffset(float[] biases, float[][] rows)
    {
        static float OffsetOf(float[] row)
        {
            float step = Rounding.StepOf(row);
            int total = row.Sum(weight => Rounding.ToByte(weight / step));
            return total * step * LstmKernel.Zero * StateStep;
        }

        return [.. biases.Zip(rows, static (bias, row) => bias - OffsetOf(row))];
    }
}
