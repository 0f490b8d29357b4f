using PosTools.Ground.Compatibility;
using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using PosTools.Words.Spelling;

namespace PosTools.Neural;

/// <summary>Tags with a fine-tuned encoder: a softmax over each word's first and last piece.</summary>
/// <param name="header">The model's tags and vocabulary.</param>
/// <param name="shape">The network's sizes.</param>
/// <param name="vocabulary">The encoder's word pieces.</param>
/// <param name="forward">Runs a batch, with or without the parser's heads, on ONNX Runtime or during training on TorchSharp.</param>
/// <param name="weights">Null during training.</param>
internal sealed class TransformerTagger(
    ModelHeader header,
    TransformerShape shape,
    WordPieces vocabulary,
    Func<WindowBatch, bool, float[][]> forward,
    StoredWeights? weights = null
) : TaggingModel(header)
{
    private const int BatchPieces = 512;

    public override string Algorithm => "Transformer";

    public override bool ChoosesUniversal => true;

    public override ParsingModel? Parser => shape.Parses ? new BiaffineParser(this, shape) : null;

    public JointLabels Labels => shape.Labels;

    public StoredWeights? Weights => weights;

    public static TransformerTagger Read(ModelHeader header, ModelReader reader) =>
        FromWeights(
            header,
            TransformerShape.Read(reader, header.Tags.Length),
            WordPieces.Read(reader, TransformerShape.Vocabulary),
            StoredWeights.Read(reader)
        );

    public static TransformerTagger FromWeights(
        ModelHeader header,
        TransformerShape shape,
        WordPieces vocabulary,
        StoredWeights weights
    ) => new(header, shape, vocabulary, new TransformerGraph(shape, weights).Run, weights);

    public override void Write(ModelWriter writer)
    {
        shape.Write(writer);
        vocabulary.Write(writer);
        (weights ?? throw new InvalidOperationException("A network in training has no stored weights.")).Write(writer);
    }

    public override void Tag(IReadOnlyList<TaggedBuffer> sentences)
    {
        float[][][] scores = Score([.. sentences.Select(static sentence => sentence.Forms)]);
        foreach ((TaggedBuffer sentence, float[][] words) in sentences.Zip(scores))
        {
            for (int i = 0; i < words.Length; i++)
            {
                Labels.ApplyRestriction(sentence.Choices, i, words[i]);
                Scores.Softmax(words[i]);
                Labels.Choose(sentence.Choices, i, Scores.Best(words[i]), words[i]);
            }
        }
    }

    public override Reasons Explain(TaggedBuffer sentence, int word) =>
        Occlusion.Explain(Labels, sentence, word, Score);

    /// <summary>Each class's score at each word.</summary>
    public float[][][] Score(IReadOnlyList<string[]> sentences) =>
        Array.ConvertAll(Encode(sentences, parses: false), static rows =>
            rows.Skip(1).Select(static row => row[0]).ToArray()
        );

    /// <summary>For each sentence, a row for the root and for each word, holding each output. A word in several windows takes the one that shows it the most context.</summary>
    public float[][][][] Encode(IReadOnlyList<string[]> sentences, bool parses)
    {
        float[][][][] rows = [.. sentences.Select(static forms => new float[forms.Length + 1][][])];
        (int Context, int First)[][] taken =
        [
            .. sentences.Select(static forms => CollectionHelpers.Filled(forms.Length + 1, (-1, 0))),
        ];
        foreach (
            WindowBatch batch in WindowBatch.Of(
                sentences.SelectMany((forms, i) => Window.Of(i, forms, vocabulary)),
                BatchPieces
            )
        )
        {
            float[][] outputs = forward(batch, parses);
            int row = 0;
            foreach (Window window in batch.Windows)
            {
                for (int word = 0; word <= window.Pieces.Length; word++, row++)
                {
                    int place = word == 0 ? 0 : window.First + word;
                    (int, int) claim = (Math.Min(word, window.Pieces.Length + 1 - word), -window.First);
                    if (claim.CompareTo(taken[window.Sentence][place]) > 0)
                    {
                        taken[window.Sentence][place] = claim;
                        rows[window.Sentence][place] = Array.ConvertAll(outputs, output =>
                            output
                                .AsSpan(
                                    row * (output.Length / batch.FirstPieces.Length),
                                    output.Length / batch.FirstPieces.Length
                                )
                                .ToArray()
                        );
                    }
                }
            }
        }

        return rows;
    }

    protected override void Tag(TaggedBuffer sentence) => Tag([sentence]);
}
