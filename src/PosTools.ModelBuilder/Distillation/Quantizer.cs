using PosTools.Algorithms.Distilled;
using PosTools.Answers.Evaluation;
using static PosTools.Algorithms.Distilled.DistilledWeights;
using static PosTools.Ground.Numerics.ScalarKernels;

namespace PosTools.ModelBuilder;

/// <summary>Rounds the student's floats to the integers that ship.</summary>
internal static class Quantizer
{
    private const float SpellingStep = SpellingCeiling / 127,
        HiddenStep = HiddenCeiling / 127,
        ScoreStep = 1f / ScoreUnit;

    /// <summary>The second layer is asked when the best class is less than about 4.5 times as likely as the next. Asking it always gains 0.03 points on dev, at twice the time.</summary>
    private const int SureLead = 3 * ScoreUnit / 2;

    public static DistilledWeights Run(Curriculum curriculum, Func<string, float[]> floats)
    {
        // The three tables are added together, so they share one scale. The rare outlier is clipped.
        float[][] tables = [floats("pieces"), floats("hashed"), floats("words")];
        float step =
            tables.Max(static table =>
                table
                    .Where(static (_, i) => i % 7 == 0)
                    .Select(Math.Abs)
                    .OrderDescending()
                    .ElementAt(table.Length / 70_000)
            ) / 127;
        sbyte[][] rounded = Array.ConvertAll(tables, table => Array.ConvertAll(table, value => Round(value / step)));

        // The window's matrix is cut into one for each place, and its bias goes with the middle one.
        (float[] window, float[] windowBias) = (floats("window.weight"), floats("window.bias"));
        float[][] byPlace =
        [
            .. Enumerable
                .Range(0, Span * Width)
                .Select(row => window.AsSpan((row % Width * Span * Width) + (row / Width * Width), Width).ToArray()),
        ];
        IntegerLayer Layer(string name, int inputs, float outputStep) =>
            ToLayer([.. floats(name + ".weight").Chunk(inputs)], floats(name + ".bias"), HiddenStep, outputStep);
        IntegerLayer early = Layer("early", Width, ScoreStep);
        return new DistilledWeights
        {
            Labels = curriculum.Labels,
            Vocabulary = curriculum.Vocabulary,
            WordRows = curriculum.WordRows,
            CandidateLists = curriculum.CandidateLists,
            Candidates = curriculum.Candidates,
            PieceVectors = rounded[0],
            HashedVectors = rounded[1],
            WordVectors = rounded[2],
            SpellingBiases = Array.ConvertAll(floats("spellingBias"), static bias =>
                (short)MathF.Round(bias / SpellingStep)
            ),
            Window = ToLayer(
                byPlace,
                [.. new float[2 * Width], .. windowBias, .. new float[2 * Width]],
                SpellingStep,
                HiddenStep
            ),
            EarlyHead = early,
            EarlyRows =
            [
                .. Enumerable
                    .Range(0, Width * Width)
                    .Select(i => early.Matrix[IndexInMatrix(i / Width, i % Width, Width)]),
            ],
            Second = Layer("second", SecondOffsets.Length * Width, HiddenStep),
            FinalHead = Layer("final", Width, ScoreStep),
            SureLead = SureLead,
            Odds = OddsAt(temperature: 1),
        };
    }

    /// <summary>Picks the temperature at which confidence is best calibrated on the dev sentences.</summary>
    public static DistilledTagger Calibrate(DistilledTagger model, IReadOnlyList<Sentence> dev) =>
        Enumerable
            .Range(16, 20)
            .Select(twentieths => new DistilledTagger(
                model.Header,
                model.Weights with
                {
                    Odds = OddsAt(twentieths / 20.0),
                }
            ))
            .MinBy(candidate => Calibration.ExpectedError(dev, new Tagger("dev", candidate), TagSet.Penn))!;

    private static float[] OddsAt(double temperature) =>
        [.. Enumerable.Range(0, 16 * ScoreUnit).Select(gap => (float)Math.Exp(-gap / (temperature * ScoreUnit)))];

    private static sbyte Round(float value) => (sbyte)Math.Clamp(MathF.Round(value), -127, 127);

    private static IntegerLayer ToLayer(float[][] rows, float[] biases, float inputStep, float outputStep)
    {
        int outputs = (rows.Length + Width - 1) / Width * Width,
            inputs = rows[0].Length;
        var layer = new IntegerLayer(new sbyte[outputs * inputs], new int[outputs], new int[outputs]);
        for (int output = 0; output < rows.Length; output++)
        {
            float weightStep = Math.Max(1e-9f, rows[output].Max(Math.Abs) / 127);
            for (int input = 0; input < inputs; input++)
            {
                layer.Matrix[IndexInMatrix(output, input, inputs)] = Round(rows[output][input] / weightStep);
            }

            // The halves turn the kernel's two truncating shifts into rounding.
            layer.Factors[output] = (int)Math.Round(inputStep * weightStep / outputStep * (1 << 20));
            layer.Biases[output] =
                (int)Math.Round(((biases[output] / outputStep) + 0.5) * (1 << 16)) + (layer.Factors[output] / 2);
        }

        return layer;
    }
}
