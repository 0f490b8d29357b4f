using CsCheck;
using PosTools.Infrastructure.Numerics;

namespace PosTools.Tests;

/// <summary>
/// The kernels that the netstandard2.0 build uses, against their twins. 144 is no multiple of a vector.
/// </summary>
public class OlderVectorTests
{
    private const int Width = ScalarKernels.Width;

    private static readonly Gen<sbyte> Weight = Gen.OneOf(Gen.Int[-128, 127], Gen.OneOfConst(-128, 127))
        .Select(value => (sbyte)value);
    private static readonly Gen<sbyte> Activation = Gen.OneOf(Gen.Int[0, 127], Gen.OneOfConst(0, 127))
        .Select(value => (sbyte)value);

    [Fact]
    public void Products_match() =>
        Gen.Select(Activation.Array[200], Weight.Array[144 * 144])
            .ForAll(10, example =>
            {
                (sbyte[] inputs, sbyte[] matrix) = example;
                Same(
                    new int[144],
                    sums => ScalarKernels.Multiply(inputs, 3, 144, matrix, sums, 144),
                    sums => NumericsProduct.Multiply(inputs, 3, 144, matrix, sums, 144)
                );
                Assert.Equal(ScalarKernels.Dot(inputs, 5, matrix, 7), NumericsKernels.Dot(inputs, 5, matrix, 7));
                int[] offsets = [9, 480, 0, 960, 17];
                Same(
                    new sbyte[Width],
                    row => ScalarKernels.SumFive(matrix, offsets, 0, row, 0),
                    row => NumericsKernels.SumFive(matrix, offsets, 0, row, 0)
                );
            });

    [Fact]
    public void Sums_match() =>
        Gen.Select(Gen.Int[-300, 300].Select(value => (short)value).Array[144], Weight.Array[150], Gen.Int[1, 32_768])
            .ForAll(30, example =>
            {
                (short[] start, sbyte[] values, int factor) = example;
                Same(
                    start,
                    sums => ScalarKernels.Add(sums, 0, values, 5, 144),
                    sums => NumericsKernels.Add(sums, 0, values, 5, 144)
                );
                Same(
                    new sbyte[144],
                    row => ScalarKernels.Activate(start, 0, row, 0, 144),
                    row => NumericsKernels.Activate(start, 0, row, 0, 144)
                );
                Same(
                    start,
                    sums => ScalarKernels.Scale(sums, factor, 12, start),
                    sums => NumericsKernels.Scale(sums, factor, 12, start)
                );
            });

    [Fact]
    public void Rescaling_matches() =>
        Gen.Select(
                Gen.Int[-2_000_000, 2_000_000].Array[144],
                Gen.Int[0, 400].Array[144],
                Gen.Int[-900_000, 900_000].Array[144]
            )
            .ForAll(30, example =>
            {
                (int[] sums, int[] factors, int[] biases) = example;
                Same(
                    new sbyte[144],
                    row => ScalarKernels.Narrow(sums, factors, biases, -127, row, 0),
                    row => NumericsKernels.Narrow(sums, factors, biases, -127, row, 0)
                );
                (int[] expected, int[] actual) = (new int[Width], new int[Width]);
                Assert.Equal(
                    ScalarKernels.AddScores(sums, factors, biases, expected),
                    NumericsKernels.AddScores(sums, factors, biases, actual)
                );
                Assert.Equal(expected, actual);
            });

    private static void Same<T>(T[] start, Action<T[]> twin, Action<T[]> fast)
    {
        T[] expected = [.. start];
        T[] actual = [.. start];
        twin(expected);
        fast(actual);
        Assert.Equal(expected, actual);
    }
}
