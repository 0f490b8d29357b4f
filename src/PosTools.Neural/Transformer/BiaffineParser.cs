using System.Numerics;
using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Decoding;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;
using PosTools.Pipeline.Catalog;

namespace PosTools.Neural;

/// <summary>Scores each arc and relation as a product of its two words' vectors (Dozat and Manning 2017), and takes the best spanning tree.</summary>
internal sealed class BiaffineParser(TransformerTagger encoder, TransformerShape shape)
    : ParsingModel(encoder.Header.TagSet)
{
    private const int LongestArc = 80;
    private const int ArcDependent = 1,
        ArcHead = 2,
        RelationDependent = 3,
        RelationHead = 4;

    public override string Algorithm => "Biaffine";

    public override TaggingModel Owner => encoder;

    public override DependencyTree Parse(ParserInput sentence)
    {
        float[][][] rows = encoder.Encode([sentence.Forms], parses: true)[0];
        int[] heads = SpanningTree.Best(sentence.Forms.Length, LongestArc, (head, word) =>
            Dot(rows[word][ArcDependent], rows[head][ArcHead])
        );
        return new DependencyTree(
            heads,
            [
                .. heads.Select(
                    (head, word) =>
                        head == 0
                            ? RelationLabeller.Root
                            : Relation(rows[word][RelationDependent], [.. rows[head][RelationHead], 1])
                ),
            ]
        );
    }

    public override void Write(ModelWriter writer) => TaggerFile.Write(encoder, writer);

    private static float Dot(ReadOnlySpan<float> a, ReadOnlySpan<float> b)
    {
        // Four lanes on every processor, so that the order of the additions is always the same.
        Vector4 sums = Vector4.Zero;
        int i = 0;
        for (; i + 4 <= b.Length; i += 4)
        {
            sums += new Vector4(a[i..]) * new Vector4(b[i..]);
        }

        float sum = sums.X + sums.Y + sums.Z + sums.W;
        for (; i < b.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    private string Relation(float[] dependent, float[] head) =>
        shape.Relations[
            Scores.Best([
                .. shape.Relations.Select((_, relation) => Dot(dependent.AsSpan(relation * head.Length), head)),
            ])
        ];
}
