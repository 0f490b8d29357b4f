using PosTools.Learning.Linear;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>Rounds floats to the kernels' 8-bit weights. A step is what one integer stands for.</summary>
internal static class Rounding
{
    private const float LeastWeightStep = 1e-9f;

    public static sbyte ToByte(float value) => (sbyte)Math.Clamp(MathF.Round(value), -sbyte.MaxValue, sbyte.MaxValue);

    /// <summary>The step at which a row's largest weight takes the whole range.</summary>
    public static float StepOf(float[] row) => Math.Max(LeastWeightStep, row.Max(Math.Abs) / sbyte.MaxValue);

    /// <summary>Lays the rows out for the kernels, each rounded at its own step.</summary>
    public static sbyte[] ToMatrix(float[][] rows, int outputs)
    {
        int inputs = rows[0].Length;
        sbyte[] matrix = new sbyte[outputs * inputs];
        for (int output = 0; output < rows.Length; output++)
        {
            float step = StepOf(rows[output]);
            for (int input = 0; input < inputs; input++)
            {
                matrix[IndexInMatrix(output, input, inputs)] = ToByte(rows[output][input] / step);
            }
        }

        return matrix;
    }

    /// <summary>Pads the outputs to a whole number of <paramref name="multiple"/>.</summary>
    public static IntegerLayer ToLayer(
        float[][] rows,
        float[] biases,
        float inputStep,
        float outputStep,
        int multiple = Width
    )
    {
        int outputs = (rows.Length + multiple - 1) / multiple * multiple;
        var layer = new IntegerLayer(ToMatrix(rows, outputs), new int[outputs], new int[outputs]);
        for (int output = 0; output < rows.Length; output++)
        {
            int factor = (int)Math.Round(inputStep * StepOf(rows[output]) / outputStep * IntegerLayer.FactorUnit);
            layer.Factors[output] = factor;

            // The halves turn the kernel's two truncating shifts into rounding.
            double bias = (biases[output] / outputStep) + 0.5;
            layer.Biases[output] = (int)Math.Round(bias * IntegerLayer.BiasUnit) + (factor / 2);
        }

        return layer;
    }
}
