using CsCheck;
using PosTools.Infrastructure.Numerics;

namespace PosTools.Tests;

/// <summary>
/// These compare whichever path the runtime allows with the scalar twin. Kernels.Tests.ps1 runs them again with
/// instruction sets switched off.
/// </summary>
public class KernelTests
{
    private const int Width = ScalarKernels.Width;

    // The extremes are where saturating arithmetic would differ.
    private static readonly Gen<sbyte> Weight = Gen.OneOf(Gen.Int[-128, 127], Gen.OneOfConst(-128, 127))
        .Select(value => (sbyte)value);
    private static readonly Gen<sbyte> Activation = Gen.OneOf(Gen.Int[0, 127], Gen.Const(127))
        .Select(value => (sbyte)value);
    private static readonly Gen<short[]> Sums = Gen.Int[-3_000, 3_000].Select(value => (short)value).Array[Width];

    [Fact]
    public void The_path_is_the_one_that_the_switches_leave() =>
        Assert.Matches(
            Environment.GetEnvironmentVariable("POSTOOLS_EXPECTED_KERNELS") ?? "AVX|Vector128",
            Kernels.Path
        );

    [Fact]
    public void Products_and_window_sums_match_their_twins() =>
        Gen.Select(Activation.Array[2 * Width], Weight.Array[2 * Width * Width])
            .ForAll(10, example =>
            {
                (sbyte[] inputs, sbyte[] matrix) = example;
                (int[] fast, int[] scalar) = (new int[Width], new int[Width]);
                Kernels.Multiply(inputs, 0, 2 * Width, matrix, fast, Width);
                ScalarKernels.Multiply(inputs, 0, 2 * Width, matrix, scalar, Width);
                Assert.Equal(
                    Enumerable
                        .Range(0, Width)
                        .Select(output =>
                            inputs
                                .Select((input, i) => input * matrix[ScalarKernels.IndexInMatrix(output, i, 2 * Width)])
                                .Sum()
                        ),
                    scalar
                );
                Assert.Equal(scalar, fast);
                Assert.Equal(ScalarKernels.Dot(inputs, 5, matrix, 7), Kernels.Dot(inputs, 5, matrix, 7));
                (sbyte[] fastRow, sbyte[] scalarRow, int[] offsets) = (
                    new sbyte[Width],
                    new sbyte[Width],
                    [9, 480, 0, 960, 17, 480]
                );
                Kernels.SumFive(matrix, offsets, 1, fastRow, 0);
                ScalarKernels.SumFive(matrix, offsets, 1, scalarRow, 0);
                Assert.Equal(scalarRow, fastRow);
            });

    [Fact]
    public void An_lstm_step_matches_its_twin_and_the_textbook() =>
        Gen.Select(Gen.Int[-60_000, 60_000].Array[4 * 24], Gen.Int[-300, 300].Array[24])
            .ForAll(50, example =>
            {
                (int[] sums, int[] hundredths) = example;
                float[] factors = [.. sums.Select(_ => 1e-4f)];
                float[] biases = [.. sums.Select(_ => 0.5f)];
                (LstmKernel fast, LstmKernel twin) = (new LstmKernel(24), new LstmKernel(24, usesVectors: false));
                foreach (LstmKernel kernel in new[] { fast, twin })
                {
                    Array.ConvertAll(hundredths, value => value / 100f).CopyTo(kernel.Cells, 0);
                    kernel.Step(sums, factors, biases);
                }

                Assert.Equal(twin.Cells, fast.Cells);
                Assert.Equal(twin.States[..24], fast.States[..24]);

                double Gate(int gate) => (sums[24 * gate] * 1e-4) + 0.5;
                double Sigmoid(int gate) => 1 / (1 + Math.Exp(-Gate(gate)));
                double cell = (Sigmoid(1) * hundredths[0] / 100) + (Sigmoid(0) * Math.Tanh(Gate(2)));
                Assert.Equal(cell, fast.Cells[0], tolerance: 0.005);
                Assert.Equal(64 + (63 * Sigmoid(3) * Math.Tanh(cell)), fast.States[0], tolerance: 0.9);
            });

    [Fact]
    public void Add_scale_and_activate_match_their_twins() =>
        Gen.Select(Sums, Sums, Weight.Array[Width + 3], Gen.Int[1, 130_000])
            .ForAll(200, example =>
            {
                (short[] fast, short[] biases, sbyte[] values, int factor) = example;
                (short[] scalar, sbyte[] fastBytes, sbyte[] scalarBytes) = (
                    [.. fast],
                    new sbyte[Width],
                    new sbyte[Width]
                );
                Kernels.Add(fast, 0, values, 3, Width);
                ScalarKernels.Add(scalar, 0, values, 3, Width);
                Assert.Equal(ScalarKernels.SumOfSquares(scalar), Kernels.SumOfSquares(fast));
                Kernels.Scale(fast, factor, 15, biases);
                ScalarKernels.Scale(scalar, factor, 15, biases);
                Kernels.Activate(fast, 0, fastBytes, 0, Width);
                ScalarKernels.Activate(scalar, 0, scalarBytes, 0, Width);
                Assert.Equal(scalar, fast);
                Assert.Equal(scalarBytes, fastBytes);
            });

    [Fact]
    public void Narrow_and_scoring_match_their_twins() =>
        Gen.Select(
                Gen.Int[-900_000, 900_000].Array[Width],
                Gen.Int[0, 9_000].Array[Width],
                Gen.Int[-9_000_000, 9_000_000].Array[Width],
                Gen.OneOfConst(0, -127)
            )
            .ForAll(200, example =>
            {
                (sbyte[] fast, sbyte[] scalar) = (new sbyte[Width], new sbyte[Width]);
                Kernels.Narrow(example.Item1, example.Item2, example.Item3, example.Item4, fast, 0);
                ScalarKernels.Narrow(example.Item1, example.Item2, example.Item3, example.Item4, scalar, 0);
                Assert.Equal(scalar, fast);
                (int[] fastScores, int[] scalarScores) = ([.. example.Item2], [.. example.Item2]);
                Assert.Equal(
                    ScalarKernels.AddScores(example.Item1, example.Item2, example.Item3, scalarScores),
                    Kernels.AddScores(example.Item1, example.Item2, example.Item3, fastScores)
                );
                Assert.Equal(scalarScores, fastScores);
            });

    [Fact]
    public void A_range_outside_its_array_is_refused() =>
        Assert.Throws<IndexOutOfRangeException>(() => Kernels.Add(new short[Width], 1, new sbyte[Width], 0, Width));
}
