namespace PosTools.Neural.Transformer;

/// <summary>
/// The places of what a forward pass gives for each row: class scores, then if it parses, the two sides of the arc
/// scores and of the relation scores.
/// </summary>
internal static class EncoderOutput
{
    public const int Tags = 0;
    public const int ArcDependent = 1;
    public const int ArcHead = 2;
    public const int RelationDependent = 3;
    public const int RelationHead = 4;

    /// <summary>The names of a task's outputs in the ONNX graph, in the order of their places.</summary>
    public static string[] NamesFor(EncoderTask task) =>
        task == EncoderTask.Tagging
            ? ["tags"]
            : ["tags", "arcDependent", "arcHead", "relationDependent", "relationHead"];
}
