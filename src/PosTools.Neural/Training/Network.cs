using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Neural.Storage;
using TorchSharp;
using TorchSharp.Modules;
using static TorchSharp.torch;

namespace PosTools.Neural.Training;

/// <summary>A network in training: named TorchSharp parameters, and the losses of an epoch's batches.</summary>
internal abstract class Network : IDisposable
{
    // Where CPUID tells of AVX-512's instructions for 16-bit floats.
    private const int ExtendedFeaturesLeaf = 7;
    private const int BFloat16Flag = 1 << 5;

    private static readonly bool HasBFloat16 =
        X86Base.IsSupported && (X86Base.CpuId(ExtendedFeaturesLeaf, 1).Eax & BFloat16Flag) != 0;

    private readonly Generator generator;
    private Tensor? noise;
    private SeededRandom random = new(0);

    protected Network(int seed) => generator = new Generator((ulong)seed);

    public Dictionary<string, Parameter> Parameters { get; } = [];

    public abstract int UsualEpochs { get; }

    /// <summary>How many epochs without a gain on the dev set stop the run.</summary>
    public virtual int Patience => 3;

    /// <summary>The tagger to score on the dev set. One that the network learns runs on its current weights.</summary>
    public abstract TaggingModel Live { get; }

    /// <summary>Likewise the parser, if it learns one.</summary>
    public virtual ParsingModel? LiveParser => null;

    protected Tensor this[string name] => Parameters[name];

    public abstract double LearningRate(string parameter);

    /// <summary>One function for each batch of the given sentences, which computes its loss.</summary>
    public abstract List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords);

    /// <summary>
    /// Makes a step's dropout depend on nothing but this seed, so that a resumed run repeats an unbroken one.
    /// </summary>
    public void Reseed(int seed) => random = new SeededRandom(seed);

    /// <summary>Takes a shipped model's weights, as floats.</summary>
    public void Load(StoredWeights weights)
    {
        foreach ((string name, Parameter parameter) in Parameters)
        {
            float[] values =
                parameter.dim() == 1
                    ? weights.Vector(name, (int)parameter.numel())
                    : weights.Matrix(name, (int)parameter.shape[0], (int)parameter.shape[1]).ToFloats();
            MemoryMarshal.AsBytes(values.AsSpan()).CopyTo(parameter.bytes);
        }
    }

    public void Dispose()
    {
        foreach (Parameter parameter in Parameters.Values)
        {
            parameter.Dispose();
        }

        noise?.Dispose();
        generator.Dispose();
    }

    protected static float[][] Evaluate(Func<Tensor[]> forward)
    {
        using var scope = new TorchScope();
        using IDisposable inference = no_grad();
        return Array.ConvertAll(forward(), ToArray);
    }

    protected static float[] ToArray(Tensor value) =>
        MemoryMarshal.Cast<byte, float>(value.detach().contiguous().bytes).ToArray();

    /// <summary>
    /// Training multiplies in 16 bits where the processor can, which is about twice as fast. Weights and sums stay in
    /// 32.
    /// </summary>
    protected static Tensor Narrowed(Tensor value) => HasBFloat16 ? value.to(ScalarType.BFloat16) : value;

    protected void Add(string name, Tensor value) => Keep(name, new Parameter(value, requires_grad: true));

    /// <summary>Adds weights that training leaves as they are.</summary>
    protected void AddFrozen(string name, Tensor value) => Keep(name, new Parameter(value, requires_grad: false));

    protected void AddRandom(string name, int rows, int columns, double spread) =>
        Add(name, randn([rows, columns], generator: generator) * spread);

    /// <summary>Takes over a module's parameter, and starts it from this network's seed.</summary>
    protected void Adopt(string name, Parameter parameter, double spread)
    {
        using IDisposable untracked = no_grad();
        parameter.copy_(randn(parameter.shape, generator: generator) * spread);
        Parameters[name] = parameter;
    }

    protected void AddLinear(string name, int inputs, int outputs, double gain = 1)
    {
        AddRandom(name + ".weight", outputs, inputs, gain / Math.Sqrt(inputs));
        Add(name + ".bias", zeros(outputs));
    }

    protected Tensor Linear(Tensor input, string name)
    {
        Tensor weight = this[name + ".weight"].to(input.dtype);
        Tensor bias = this[name + ".bias"].to(input.dtype);
        return nn.functional.linear(input, weight, bias);
    }

    protected Tensor Lookup(string table, long[] rows) => this[table].index_select(0, tensor(rows));

    /// <summary>
    /// Cuts its mask from a fixed pool of noise, since drawing fresh numbers would cost more than the layer does.
    /// </summary>
    protected Tensor Dropout(Tensor value, double rate)
    {
        const int PoolLength = 1 << 22;
        if (rate == 0)
        {
            return value;
        }

        long count = value.numel();
        noise ??= rand([PoolLength], generator: generator).DetachFromDisposeScope();
        Tensor pool = count < PoolLength ? noise : noise.repeat((count / PoolLength) + 1);
        int start = random.Next((int)(pool.numel() - count));
        Tensor isKept = pool.narrow(0, start, count).reshape(value.shape).ge(rate);
        Tensor mask = isKept.to(value.dtype).mul_(1 / (1 - rate));
        return value * mask;
    }

    protected StoredWeights StoreWeights()
    {
        using var scope = new TorchScope();
        var weights = new StoredWeights("the trained model");
        foreach ((string name, Parameter parameter) in Parameters)
        {
            float[] values = ToArray(parameter);
            if (parameter.dim() == 1)
            {
                weights.Vectors[name] = values;
            }
            else
            {
                weights.Matrices[name] = QuantizedMatrix.Of(values, rows: (int)parameter.shape[0]);
            }
        }

        return weights;
    }

    private void Keep(string name, Parameter parameter) =>
        Parameters[name] = (Parameter)parameter.DetachFromDisposeScope();
}
