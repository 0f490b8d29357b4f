using Microsoft.ML.OnnxRuntime;

namespace PosTools.Neural.Onnx;

/// <summary>A compiled graph. It is safe to share between threads, and lives as long as its model.</summary>
internal sealed class OnnxSession(InferenceSession session)
{
    public static OrtValue Tensor<T>(T[] values, params long[] shape)
        where T : unmanaged => OrtValue.CreateTensorValueFromMemory(values, shape);

    /// <summary>Takes the inputs in the order that the graph declared them, and disposes of them.</summary>
    public float[][] Run(string[] outputs, params OrtValue[] inputs)
    {
        try
        {
            using var options = new RunOptions();
            using IDisposableReadOnlyCollection<OrtValue> results = session.Run(
                options,
                session.InputNames,
                inputs,
                outputs
            );
            return [.. results.Select(static result => result.GetTensorDataAsSpan<float>().ToArray())];
        }
        finally
        {
            Array.ForEach(inputs, static input => input.Dispose());
        }
    }
}
