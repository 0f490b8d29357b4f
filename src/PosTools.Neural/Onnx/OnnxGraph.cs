using System.Runtime.InteropServices;
using Google.Protobuf;
using Microsoft.ML.OnnxRuntime;

namespace PosTools.Neural;

/// <summary>Builds an ONNX model in memory. The field numbers are those of onnx.proto.</summary>
internal sealed class OnnxGraph(StoredWeights weights)
{
    public const int Float = 1,
        Byte = 2,
        Int32 = 6,
        Int64 = 7;
    public const string Contrib = "com.microsoft";

    private readonly Message graph = new Message().Text(2, "postools");
    private int names;

    public string Input(string name, int type)
    {
        graph.Nested(11, ValueInfo(name, type));
        return name;
    }

    public void Output(string name, string value)
    {
        graph.Nested(1, new Message().Text(1, value).Text(2, name).Text(4, "Identity"));
        graph.Nested(12, ValueInfo(name, Float));
    }

    public string Constant<T>(int type, T[] values, params long[] shape)
        where T : unmanaged
    {
        string name = Invariant($"c{names++}");
        Message tensor = shape.Aggregate(new Message(), static (message, size) => message.Number(1, size));
        graph.Nested(5, tensor.Number(2, type).Text(8, name).Bytes(9, MemoryMarshal.AsBytes(values.AsSpan())));
        return name;
    }

    public string Vector(string name, int length) => Constant(Float, weights.Vector(name, length), length);

    public string Reshape(string value, params long[] shape) =>
        Node("Reshape", [value, Constant(Int64, shape, shape.Length)]);

    /// <summary>Adds an operator, whose attributes are whole numbers, lists of them, floats or strings, and gives its first output.</summary>
    public string Node(
        string operation,
        string[] inputs,
        string domain = "",
        params (string Name, object Value)[] attributes
    )
    {
        string output = Invariant($"v{names++}");
        Message node = inputs
            .Aggregate(new Message(), static (message, input) => message.Text(1, input))
            .Text(2, output)
            .Text(4, operation)
            .Text(7, domain);
        foreach ((string name, object value) in attributes)
        {
            Message attribute = new Message().Text(1, name);
            node.Nested(
                5,
                value switch
                {
                    float real => attribute.Real(2, real).Number(20, 1),
                    string text => attribute.Text(4, text).Number(20, 3),
                    int[] list => list.Aggregate(attribute, static (message, item) => message.Number(8, item))
                        .Number(20, 7),
                    _ => attribute.Number(3, (int)value).Number(20, 2),
                }
            );
        }

        graph.Nested(1, node);
        return output;
    }

    /// <summary>
    /// A layer in 8-bit arithmetic. This operator quantises each row of the input by itself, so a sentence's tags do not
    /// depend on what else is in its batch.
    /// </summary>
    public string Linear(string input, string name, int inputs, int outputs)
    {
        QuantizedMatrix matrix = weights.Matrix(name + ".weight", outputs, inputs);
        string[] operands =
        [
            input,
            Constant(Byte, matrix.Bytes, outputs, inputs / matrix.Block, matrix.Block),
            Constant(Float, matrix.Scales, matrix.Scales.Length),
            "",
            "",
            Vector(name + ".bias", outputs),
        ];
        return Node(
            "MatMulNBits",
            operands,
            Contrib,
            ("K", inputs),
            ("N", outputs),
            ("bits", 8),
            ("block_size", matrix.Block),
            ("accuracy_level", 4)
        );
    }

    public OnnxSession Compile()
    {
        Message model = new Message()
            .Number(1, 8)
            .Nested(7, graph)
            .Nested(8, new Message().Text(1, string.Empty).Number(2, 17))
            .Nested(8, new Message().Text(1, Contrib).Number(2, 1));
        try
        {
            OrtEnv.Instance().DisableTelemetryEvents();
            using var options = new SessionOptions
            {
                LogSeverityLevel = OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR,
                EnableMemoryPattern = false,
            };
            options.AddSessionConfigEntry("session.force_spinning_stop", "1");
            return new OnnxSession(new InferenceSession(model.ToArray(), options));
        }
        catch (Exception error) when (error is TypeInitializationException or DllNotFoundException)
        {
            throw new PosToolsException(
                $"ONNX Runtime could not be loaded on {RuntimeInformation.RuntimeIdentifier}. Build the module on this machine with './build.ps1 Build'.",
                error
            );
        }
    }

    private static Message ValueInfo(string name, int type) =>
        new Message().Text(1, name).Nested(2, new Message().Nested(1, new Message().Number(1, type)));

    private sealed class Message
    {
        private readonly List<Action<CodedOutputStream>> fields = [];

        public Message Number(int field, long value) =>
            Add(field, WireFormat.WireType.Varint, output => output.WriteInt64(value));

        public Message Real(int field, float value) =>
            Add(field, WireFormat.WireType.Fixed32, output => output.WriteFloat(value));

        public Message Text(int field, string value) =>
            Add(field, WireFormat.WireType.LengthDelimited, output => output.WriteString(value));

        public Message Nested(int field, Message value) => Bytes(field, value.ToArray());

        public Message Bytes(int field, ReadOnlySpan<byte> value)
        {
            var bytes = ByteString.CopyFrom(value);
            return Add(field, WireFormat.WireType.LengthDelimited, output => output.WriteBytes(bytes));
        }

        public byte[] ToArray()
        {
            using var stream = new MemoryStream();
            using (var output = new CodedOutputStream(stream, leaveOpen: true))
            {
                fields.ForEach(write => write(output));
            }

            return stream.ToArray();
        }

        private Message Add(int field, WireFormat.WireType type, Action<CodedOutputStream> write)
        {
            fields.Add(output => output.WriteTag(field, type));
            fields.Add(write);
            return this;
        }
    }
}
