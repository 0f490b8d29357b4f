using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Training;

namespace PosTools.Neural.Transformer;

/// <summary>The sizes of the network: those of all-MiniLM-L6-v2, and of the heads on top of it.</summary>
/// <param name="Layers">How many of the encoder's six layers are used.</param>
/// <param name="Labels">The tagging head's classes.</param>
/// <param name="Relations">The parsing head's relations; none when there is no such head.</param>
internal sealed record TransformerShape(int Layers, JointLabels Labels, string[] Relations)
{
    public const int AllLayers = 6;
    public const int Width = 384;
    public const int Heads = 12;
    public const int FeedForward = 1536;
    public const int Vocabulary = 30_522;
    public const int ArcWidth = 256;
    public const int RelationWidth = 64;

    /// <summary>A word's vector is those of its first and last piece, side by side.</summary>
    public const int WordWidth = 2 * Width;
    public const float Epsilon = 1e-12f;

    public bool Parses => Relations.Length > 0;

    /// <summary>The task that uses every head that the network has.</summary>
    public EncoderTask FullTask => Parses ? EncoderTask.Parsing : EncoderTask.Tagging;

    /// <summary>
    /// A relation's score is its block of the dependent's side times the head's side with a 1 appended.
    /// </summary>
    public int RelationScores => Relations.Length * (RelationWidth + 1);

    public static TransformerShape Read(ModelReader reader, int tagCount)
    {
        int layers = reader.Number(below: AllLayers + 1);
        var labels = JointLabels.Read(reader, tagCount);
        string[] relations = reader.Texts();
        reader.Require(layers > 0 && relations.Length <= Limits.Tags, "the network's size is out of range");
        return new TransformerShape(layers, labels, relations);
    }

    public void Write(ModelWriter writer)
    {
        writer.Number(Layers);
        Labels.Write(writer);
        writer.Texts(Relations);
    }
}
