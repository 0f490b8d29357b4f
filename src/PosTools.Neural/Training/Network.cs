using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using PosTools.Ground.Numerics;
using PosTools.Parts.Models;
using TorchSharp;
using TorchSharp.Modules;
using static TorchSharp.torch;

namespace PosTools.Neural;

/// <summary>A network in training: named TorchSharp parameters, and the losses of an epoch's batches.</summary>
internal abstract class Network : IDisposable
{
    private static readonly bool HasBFloat16 = X86Base.IsSupported && (X86Base.CpuId(7, 1).Eax & (1 << 5)) != 0;

    private readonly Generator generator;
    private Tensor? noise;
    private SeededRandom random = new(0);

    protected Network(int seed) => generator = new Generator((ulong)seed);

    public Dictionary<string, Parameter> Parameters { get; } = [];

    public abstract int UsualEpochs { get; }

    /// <summary>How many epochs without a gain on the dev set stop the run.</summary>
    public virtual int Patience => 3;

    /// <summary>A tagger that runs on the current float weights.</summary>
    public abstract TaggingModel Live { get; }

    protected Tensor this[string name] => Parameters[name];

    public abstract double LearningRate(string parameter);

    /// <summary>One function for each batch of the given sentences, which computes its loss.</summary>
    public abstract List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords);

    /// <summary>The tagger that ships: 8-bit weights on ONNX Runtime.</summary>
    public abstract TaggingModel Quantize();

    /// <summary>Makes a step's dropout depend on nothing but this seed, so that a resumed run repeats an unbroken one.</summary>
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
        Parameters.Values.ToList().ForEach(static parameter => parameter.Dispose());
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

    /// <summary>Training multiplies in 16 bits where the processor can, which is about twice as fast. Weights and sums stay in 32.</summary>
    protected static Tensor Narrowed(Tensor value, bool isTraining) =>
        isTraining && HasBFloat16 ? value.to(ScalarType.BFloat16) : value;

    protected void Add(string name, Tensor value, bool isFrozen = false) =>
        Parameters[name] = (Parameter)new Parameter(value, requires_grad: !isFrozen).DetachFromDisposeScope();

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

    protected Tensor Linear(Tensor input, string name) =>
        nn.functional.linear(input, this[name + ".weight"].to(input.dtype), this[name + ".bias"].to(input.dtype));

    protected Tensor Lookup(string table, long[] rows) => this[table].index_select(0, tensor(rows));

    /// <summary>Cuts its mask from a fixed pool of noise, since drawing fresh numbers would cost more than the layer does.</summary>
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
        return value
            * pool.narrow(0, random.Next((int)(pool.numel() - count)), count)
                .reshape(value.shape)
                .ge(rate)
                .to(value.dtype)
                .mul_(1 / (1 - rate));
    }

    protected StoredWeights StoreWeights()
    {
        using var scope = new TorchScope();
        var weights = new StoredWeights("the trained model");
        foreach ((string name, Parameter parameter) in Parameters)
        {
            _ =
                parameter.dim() == 1
                    ? weights.Vectors.TryAdd(name, ToArray(parameter))
                    : weights.Matrices.TryAdd(name, QuantizedMatrix.Of(ToArray(parameter), (int)parameter.shape[0]));
        }

        return weights;
    }
}
