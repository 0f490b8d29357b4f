using PosTools.Ground.Checks;
using PosTools.Ground.Storage;
using PosTools.Parts.Training;

namespace PosTools.Neural;

/// <summary>The sizes of the network: those of all-MiniLM-L6-v2, and of the heads on top of it.</summary>
/// <param name="Layers">How many of the encoder's six layers are used.</param>
/// <param name="Labels">The tagging head's classes.</param>
/// <param name="Relations">The parsing head's relations; none when there is no such head.</param>
internal sealed record TransformerShape(int Layers, JointLabels Labels, string[] Relations)
{
    public const int AllLayers = 6,
        Width = 384,
        Heads = 12,
        FeedForward = 1536,
        Vocabulary = 30_522,
        ArcWidth = 256,
        RelationWidth = 64;
    public const float Epsilon = 1e-12f;

    /// <summary>What a forward pass gives for each row: class scores, then if it parses, the two sides of the arc scores and of the relation scores.</summary>
    public static readonly string[] OutputNames =
    [
        "tags",
        "arcDependent",
        "arcHead",
        "relationDependent",
        "relationHead",
    ];

    public bool Parses => Relations.Length > 0;

    /// <summary>A relation's score is its block of the dependent's side times the head's side with a 1 appended.</summary>
    public int RelationScores => Relations.Length * (RelationWidth + 1);

    public static TransformerShape Read(ModelReader reader, int tagCount)
    {
        var shape = new TransformerShape(
            reader.Number(AllLayers + 1),
            JointLabels.Read(reader, tagCount),
            reader.Texts()
        );
        reader.Require(shape.Layers > 0 && shape.Relations.Length <= Limits.Tags, "the network's size is out of range");
        return shape;
    }

    public void Write(ModelWriter writer)
    {
        writer.Number(Layers);
        Labels.Write(writer);
        writer.Texts(Relations);
    }
}
