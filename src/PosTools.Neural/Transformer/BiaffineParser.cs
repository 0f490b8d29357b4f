using System.Numerics;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Decoding;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.Pipeline.Catalog;

namespace PosTools.Neural.Transformer;

/// <summary>
/// Scores each arc and relation as a product of its two words' vectors (Dozat and Manning 2017), and takes the best
/// spanning tree.
/// </summary>
internal sealed class BiaffineParser(TransformerTagger encoder, TransformerShape shape)
    : ParsingModel(encoder.Header.TagSet)
{
    private const int LongestArc = 80;

    /// <summary>The same on every processor, so that the order of the additions is always the same.</summary>
    private const int Lanes = 4;

    public override string Algorithm => "Biaffine";

    public override TaggingModel Owner => encoder;

    public override DependencyTree Parse(ParserInput sentence) => Parse([sentence.Forms])[0];

    /// <summary>Sentences that are encoded together cost less than one by one.</summary>
    public DependencyTree[] Parse(IReadOnlyList<string[]> sentences) =>
        Array.ConvertAll(encoder.Encode(sentences, EncoderTask.Parsing), BestTree);

    public override void Write(ModelWriter writer) => TaggerFile.Write(encoder, writer);

    private DependencyTree BestTree(float[][][] rows)
    {
        double ScoreArc(int head, int word) =>
            Dot(rows[word][EncoderOutput.ArcDependent], rows[head][EncoderOutput.ArcHead]);

        int[] heads = SpanningTree.Best(rows.Length - 1, LongestArc, ScoreArc);
        string[] relations = new string[heads.Length];
        for (int word = 0; word < heads.Length; word++)
        {
            int head = heads[word];
            relations[word] = head == 0 ? RelationLabeller.Root : BestRelation(rows[word], rows[head]);
        }

        return new DependencyTree(heads, relations);
    }

    private static float Dot(ReadOnlySpan<float> a, ReadOnlySpan<float> b)
    {
        Vector4 sums = Vector4.Zero;
        int i = 0;
        for (; i + Lanes <= b.Length; i += Lanes)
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

    private string BestRelation(float[][] dependentRow, float[][] headRow)
    {
        float[] dependent = dependentRow[EncoderOutput.RelationDependent];

        // The appended 1 picks up each relation's bias.
        float[] head = [.. headRow[EncoderOutput.RelationHead], 1];
        float[] scores = new float[shape.Relations.Length];
        for (int relation = 0; relation < scores.Length; relation++)
        {
            scores[relation] = Dot(dependent.AsSpan(relation * head.Length), head);
        }

        return shape.Relations[Scores.Best(scores)];
    }
}
