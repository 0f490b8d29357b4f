using PosTools.Algorithms.Taggers.Distilled;
using PosTools.Evaluation;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;
using PosTools.Text.Spelling;
using static PosTools.Algorithms.Taggers.Distilled.DistilledWeights;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>Rounds the student's floats to the integers that ship.</summary>
internal static class Quantizer
{
    // What one integer step stands for.
    private const float SpellingStep = SpellingCeiling / FullScale;
    private const float HiddenStep = HiddenCeiling / FullScale;
    private const float ScoreStep = 1f / ScoreUnit;

    // One embedding value in ClippedOneIn is clipped, as judged from every SampleEvery-th.
    private const int ClippedOneIn = 10_000;
    private const int SampleEvery = 7;

    // Calibration tries temperatures from 0.8 to 1.75, in twentieths.
    private const double TemperatureSteps = 20;
    private const int LowestTemperatureStep = 16;
    private const int TemperaturesTried = 20;

    /// <summary>A class that trails by this much or more has no chance.</summary>
    private const int WidestGap = 16 * ScoreUnit;

    /// <summary>
    /// The second layer is asked when the best class is less than about 4.5 times as likely as the next. Asking it
    /// always gains 0.03 points on dev, at twice the time.
    /// </summary>
    private const int SureLead = 3 * ScoreUnit / 2;

    public static DistilledWeights Run(
        JointLabels labels,
        WordPieces vocabulary,
        Lexicon lexicon,
        Candidates candidates,
        Func<string, float[]> floats
    )
    {
        // The three tables are added together, so they share one scale. The rare outlier is clipped.
        float[] pieces = floats("pieces");
        float[] hashed = floats("hashed");
        float[] words = floats("words");
        float tableStep = new[] { pieces, hashed, words }.Max(LargestButOutliers) / FullScale;
        sbyte[] RoundTable(float[] table) => Array.ConvertAll(table, value => Rounding.ToByte(value / tableStep));

        IntegerLayer Layer(string name, int inputs, float outputStep)
        {
            float[][] rows = [.. floats(name + ".weight").Chunk(inputs)];
            return Rounding.ToLayer(rows, floats(name + ".bias"), HiddenStep, outputStep);
        }

        IntegerLayer early = Layer("early", Width, ScoreStep);
        return new DistilledWeights
        {
            Labels = labels,
            Vocabulary = vocabulary,
            WordRows = lexicon.WordRows,
            CandidateLists = candidates.Lists,
            Candidates = candidates.Offsets,
            PieceVectors = RoundTable(pieces),
            HashedVectors = RoundTable(hashed),
            WordVectors = RoundTable(words),
            SpellingBiases = Array.ConvertAll(floats("spellingBias"), RoundSpellingBias),
            Window = ToWindowLayer(floats("window.weight"), floats("window.bias")),
            EarlyHead = early,
            EarlyRows = RowsOf(early),
            Second = Layer("second", SecondOffsets.Length * Width, HiddenStep),
            FinalHead = Layer("final", Width, ScoreStep),
            SureLead = SureLead,
            Odds = OddsAt(temperature: 1),
        };
    }

    /// <summary>Picks the temperature at which confidence is best calibrated on the dev sentences.</summary>
    public static DistilledTagger Calibrate(DistilledTagger model, IReadOnlyList<Sentence> dev) =>
        Enumerable
            .Range(LowestTemperatureStep, TemperaturesTried)
            .Select(step => WithTemperature(model, step / TemperatureSteps))
            .MinBy(candidate => Calibration.ExpectedError(dev, new Tagger("dev", candidate), TagSet.Penn))!;

    private static DistilledTagger WithTemperature(DistilledTagger model, double temperature)
    {
        DistilledWeights weights = model.Weights with { Odds = OddsAt(temperature) };
        return new DistilledTagger(model.Header, weights);
    }

    private static float[] OddsAt(double temperature) =>
        [.. Enumerable.Range(0, WidestGap).Select(gap => (float)Math.Exp(-gap / (temperature * ScoreUnit)))];

    private static float LargestButOutliers(float[] table)
    {
        IEnumerable<float> sample = table.Where(static (_, i) => i % SampleEvery == 0);
        int outliers = table.Length / (SampleEvery * ClippedOneIn);
        return sample.Select(Math.Abs).OrderDescending().ElementAt(outliers);
    }

    private static short RoundSpellingBias(float bias) => (short)MathF.Round(bias / SpellingStep);

    /// <summary>The window's matrix is cut into one for each place, and its bias goes with the middle one.</summary>
    private static IntegerLayer ToWindowLayer(float[] matrix, float[] middleBiases)
    {
        float[][] rows = new float[Span * Width][];
        for (int place = 0; place < Span; place++)
        {
            for (int unit = 0; unit < Width; unit++)
            {
                int start = (unit * Span * Width) + (place * Width);
                rows[(place * Width) + unit] = matrix.AsSpan(start, Width).ToArray();
            }
        }

        float[] biases = new float[Span * Width];
        middleBiases.CopyTo(biases, Reach * Width);
        return Rounding.ToLayer(rows, biases, SpellingStep, HiddenStep);
    }

    /// <summary>A head's matrix out of the kernels' layout, with a row for each class.</summary>
    private static sbyte[] RowsOf(IntegerLayer head)
    {
        sbyte[] rows = new sbyte[Width * Width];
        for (int output = 0; output < Width; output++)
        {
            for (int input = 0; input < Width; input++)
            {
                rows[(output * Width) + input] = head.Matrix[IndexInMatrix(output, input, Width)];
            }
        }

        return rows;
    }
}
