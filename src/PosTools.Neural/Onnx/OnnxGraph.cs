using System.Runtime.InteropServices;
using Microsoft.ML.OnnxRuntime;
using PosTools.Neural.Native;
using PosTools.Neural.Storage;
using static PosTools.Neural.Onnx.OnnxProto;

namespace PosTools.Neural.Onnx;

/// <summary>
/// Builds an ONNX model in memory. A value is known by the name that the method which adds it gives back.
/// </summary>
internal sealed class OnnxGraph(StoredWeights weights, Workload workload = Workload.Interactive)
{
    // The types of a tensor's elements.
    public const int Float = 1;
    public const int Byte = 2;
    public const int Int32 = 6;
    public const int Int64 = 7;

    /// <summary>The domain of ONNX's own operators.</summary>
    public const string Standard = "";

    /// <summary>The domain of ONNX Runtime's further operators.</summary>
    public const string Contrib = "com.microsoft";

    /// <summary>Stands for an optional input that is left out.</summary>
    public const string Omitted = "";

    private const int IrVersion = 8;
    private const int StandardVersion = 17;
    private const int ContribVersion = 1;
    private const int WeightBits = 8;

    /// <summary>The accuracy level at which MatMulNBits rounds its input to 8 bits too.</summary>
    private const int EightBitInput = 4;

    private readonly ProtoMessage graph = new ProtoMessage().Text(GraphField.Name, "postools");
    private int nameCount;

    public string Input(string name, int type)
    {
        graph.Nested(GraphField.Input, ValueInfo(name, type));
        return name;
    }

    public void Output(string name, string value)
    {
        ProtoMessage identity = new ProtoMessage()
            .Text(NodeField.Input, value)
            .Text(NodeField.Output, name)
            .Text(NodeField.Operation, "Identity");
        graph.Nested(GraphField.Node, identity);
        graph.Nested(GraphField.Output, ValueInfo(name, Float));
    }

    public string Constant<T>(int type, T[] values, params long[] shape)
        where T : unmanaged
    {
        string name = NewName("c");
        var tensor = new ProtoMessage();
        foreach (long size in shape)
        {
            tensor.Number(TensorField.Dimension, size);
        }

        tensor.Number(TensorField.DataType, type);
        tensor.Text(TensorField.Name, name);
        tensor.Bytes(TensorField.RawData, MemoryMarshal.AsBytes(values.AsSpan()));
        graph.Nested(GraphField.Initializer, tensor);
        return name;
    }

    public string Vector(string name, int length) => Constant(Float, weights.Vector(name, length), length);

    public string Reshape(string value, params long[] shape) =>
        Node("Reshape", [value, Constant(Int64, shape, shape.Length)]);

    public string Gelu(string value) => Node("Gelu", [value], Contrib);

    public string Transpose(string value, int[] axes) => Node("Transpose", [value], Standard, ("perm", axes));

    public string Concat(string[] values, int axis) => Node("Concat", values, Standard, ("axis", axis));

    /// <summary>
    /// Adds an operator, whose attributes are whole numbers, lists of them, floats or strings, and gives its first
    /// output.
    /// </summary>
    public string Node(
        string operation,
        string[] inputs,
        string domain = Standard,
        params (string Name, object Value)[] attributes
    )
    {
        string output = NewName("v");
        var node = new ProtoMessage();
        foreach (string input in inputs)
        {
            node.Text(NodeField.Input, input);
        }

        node.Text(NodeField.Output, output);
        node.Text(NodeField.Operation, operation);
        node.Text(NodeField.Domain, domain);
        foreach ((string name, object value) in attributes)
        {
            node.Nested(NodeField.Attribute, Attribute(name, value));
        }

        graph.Nested(GraphField.Node, node);
        return output;
    }

    /// <summary>
    /// A layer in 8-bit arithmetic. This operator quantises each row of the input by itself, so a sentence's tags do
    /// not depend on what else is in its batch.
    /// </summary>
    public string Linear(string input, string name, int inputs, int outputs)
    {
        QuantizedMatrix matrix = weights.Matrix(name + ".weight", outputs, inputs);
        string bias = Vector(name + ".bias", outputs);
        if (workload == Workload.Bulk)
        {
            string floats = Transpose(Constant(Float, matrix.ToFloats(), outputs, inputs), [1, 0]);
            return Node("Add", [Node("MatMul", [input, floats]), bias]);
        }

        string bytes = Constant(Byte, matrix.Bytes, outputs, inputs / matrix.Block, matrix.Block);
        string scales = Constant(Float, matrix.Scales, matrix.Scales.Length);
        string[] operands = [input, bytes, scales, Omitted, Omitted, bias];
        return Node(
            "MatMulNBits",
            operands,
            Contrib,
            ("K", inputs),
            ("N", outputs),
            ("bits", WeightBits),
            ("block_size", matrix.Block),
            ("accuracy_level", EightBitInput)
        );
    }

    public OnnxSession Compile()
    {
        ProtoMessage model = new ProtoMessage()
            .Number(ModelField.IrVersion, IrVersion)
            .Nested(ModelField.Graph, graph)
            .Nested(ModelField.OperatorSet, OperatorSet(Standard, StandardVersion))
            .Nested(ModelField.OperatorSet, OperatorSet(Contrib, ContribVersion));
        OnnxLibrary.Start();
        using var options = new SessionOptions
        {
            LogSeverityLevel = OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR,
            EnableMemoryPattern = false,

            // Left to itself, ONNX Runtime counts physical cores, and many virtual machines show two as one.
            IntraOpNumThreads = workload == Workload.Interactive ? Environment.ProcessorCount : 1,
        };
        options.AddSessionConfigEntry("session.force_spinning_stop", "1");
        return new OnnxSession(new InferenceSession(model.ToArray(), options));
    }

    private static ProtoMessage OperatorSet(string domain, int version) =>
        new ProtoMessage().Text(OperatorSetField.Domain, domain).Number(OperatorSetField.Version, version);

    private static ProtoMessage ValueInfo(string name, int elementType)
    {
        ProtoMessage tensorType = new ProtoMessage().Number(TypeField.ElementType, elementType);
        ProtoMessage type = new ProtoMessage().Nested(TypeField.TensorType, tensorType);
        return new ProtoMessage().Text(ValueInfoField.Name, name).Nested(ValueInfoField.Type, type);
    }

    private static ProtoMessage Attribute(string name, object value)
    {
        ProtoMessage attribute = new ProtoMessage().Text(AttributeField.Name, name);
        switch (value)
        {
            case float real:
                attribute.Real(AttributeField.Real, real);
                return attribute.Number(AttributeField.Type, AttributeType.Real);
            case string text:
                attribute.Text(AttributeField.Text, text);
                return attribute.Number(AttributeField.Type, AttributeType.Text);
            case int[] numbers:
                foreach (int number in numbers)
                {
                    attribute.Number(AttributeField.Numbers, number);
                }

                return attribute.Number(AttributeField.Type, AttributeType.Numbers);
            default:
                attribute.Number(AttributeField.Number, (int)value);
                return attribute.Number(AttributeField.Type, AttributeType.Number);
        }
    }

    private string NewName(string prefix)
    {
        string name = Invariant($"{prefix}{nameCount}");
        nameCount++;
        return name;
    }
}
