using PosTools.Infrastructure.Compatibility;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Training;
using PosTools.Neural.Explaining;
using PosTools.Neural.Onnx;
using PosTools.Neural.Storage;
using PosTools.Text.Spelling;

namespace PosTools.Neural.Transformer;

/// <summary>Tags with a fine-tuned encoder: a softmax over each word's first and last piece.</summary>
/// <param name="header">The model's tags and vocabulary.</param>
/// <param name="shape">The network's sizes.</param>
/// <param name="vocabulary">The encoder's word pieces.</param>
/// <param name="forward">
/// Runs a batch, with or without the parser's heads, on ONNX Runtime or during training on TorchSharp.
/// </param>
/// <param name="weights">Null during training.</param>
internal sealed class TransformerTagger(
    ModelHeader header,
    TransformerShape shape,
    WordPieces vocabulary,
    Func<WindowBatch, EncoderTask, float[][]> forward,
    StoredWeights? weights = null
) : TaggingModel(header)
{
    private const int BatchPieces = 512;

    public override string Algorithm => "Transformer";

    public override bool ChoosesUniversal => true;

    public override ParsingModel? Parser => shape.Parses ? new BiaffineParser(this, shape) : null;

    public override TaggingModel Throttled => field ??= weights is null ? this : For(Workload.Throttled);

    public JointLabels Labels => shape.Labels;

    public StoredWeights? Weights => weights;

    public static TransformerTagger Read(ModelHeader header, ModelReader reader)
    {
        var shape = TransformerShape.Read(reader, header.Tags.Length);
        var vocabulary = WordPieces.Read(reader, TransformerShape.Vocabulary);
        return FromWeights(header, shape, vocabulary, StoredWeights.Read(reader));
    }

    public static TransformerTagger FromWeights(
        ModelHeader header,
        TransformerShape shape,
        WordPieces vocabulary,
        StoredWeights weights
    ) => new(header, shape, vocabulary, new TransformerGraph(shape, weights, Workload.Interactive).Run, weights);

    /// <summary>The same stored model, set up to label millions of words from several threads.</summary>
    public TransformerTagger ForBulk() => For(Workload.Bulk);

    public override void Write(ModelWriter writer)
    {
        if (weights is null)
        {
            throw new InvalidOperationException("A network in training has no stored weights.");
        }

        shape.Write(writer);
        vocabulary.Write(writer);
        weights.Write(writer);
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
        Array.ConvertAll(Encode(sentences, EncoderTask.Tagging), TagScoresOfWords);

    /// <summary>
    /// For each sentence, a row for the root and for each word, holding each output. A word in several windows takes
    /// the one that shows it the most context.
    /// </summary>
    public float[][][][] Encode(IReadOnlyList<string[]> sentences, EncoderTask task)
    {
        float[][][][] rows = [.. sentences.Select(static forms => new float[forms.Length + 1][][])];
        Claim[][] claims = Array.ConvertAll(rows, static row => CollectionHelpers.Filled(row.Length, Claim.None));
        IEnumerable<Window> windows = sentences.SelectMany((forms, i) => Window.Of(i, forms, vocabulary));
        foreach (WindowBatch batch in WindowBatch.Of(windows, BatchPieces))
        {
            float[][] outputs = forward(batch, task);
            int rootRow = 0;
            foreach (Window window in batch.Windows)
            {
                for (int word = 0; word < window.RowCount; word++)
                {
                    int place = word == 0 ? 0 : window.First + word;
                    var claim = new Claim(Context: Math.Min(word, window.RowCount - word), window.First);
                    if (claim.Beats(claims[window.Sentence][place]))
                    {
                        claims[window.Sentence][place] = claim;
                        rows[window.Sentence][place] = CopyRow(outputs, rootRow + word, batch.RowCount);
                    }
                }

                rootRow += window.RowCount;
            }
        }

        return rows;
    }

    protected override void Tag(TaggedBuffer sentence) => Tag([sentence]);

    private TransformerTagger For(Workload workload) =>
        new(Header, shape, vocabulary, new TransformerGraph(shape, weights!, workload).Run, weights);

    private static float[][] TagScoresOfWords(float[][][] rows) =>
        [.. rows.Skip(1).Select(static row => row[EncoderOutput.Tags])];

    private static float[][] CopyRow(float[][] outputs, int row, int rowCount)
    {
        float[][] copy = new float[outputs.Length][];
        for (int output = 0; output < outputs.Length; output++)
        {
            int width = outputs[output].Length / rowCount;
            copy[output] = outputs[output].AsSpan(row * width, width).ToArray();
        }

        return copy;
    }

    /// <summary>A window's claim to a word. Of two that show as much context, the earlier window wins.</summary>
    /// <param name="Context">How far the word is from the window's nearer end.</param>
    /// <param name="First">Where the window starts.</param>
    private readonly record struct Claim(int Context, int First)
    {
        public static Claim None => new(Context: -1, First: 0);

        public bool Beats(Claim other) => Context > other.Context || (Context == other.Context && First < other.First);
    }
}
