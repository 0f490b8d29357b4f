using PosTools.Neural.Transformer;
using static TorchSharp.torch;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>The pretrained encoder's word-piece vectors, which tell a student what rare words are like.</summary>
internal static class PieceVectors
{
    /// <summary>A row for each piece, with mean 0 and spread 1.</summary>
    public static Tensor Standardized(PretrainedEncoder encoder)
    {
        Tensor pieces = tensor(encoder["embeddings.word_embeddings.weight"]).reshape(-1, TransformerShape.Width);
        Tensor centred = pieces - pieces.mean([0], keepdim: true);
        return centred / centred.std();
    }

    /// <summary>A row for each word, with the mean of its pieces' rows; zeros for a word with none.</summary>
    public static Tensor Means(Tensor table, int[][] words)
    {
        var rows = new List<long>();
        var shares = new List<float>();
        var owners = new List<long>();
        for (int word = 0; word < words.Length; word++)
        {
            foreach (int piece in words[word])
            {
                rows.Add(piece);
                shares.Add(1f / words[word].Length);
                owners.Add(word);
            }
        }

        Tensor weighted = table.index_select(0, tensor(rows.ToArray())).mul_(tensor(shares.ToArray()).unsqueeze(1));
        return zeros(words.Length, TransformerShape.Width).index_add_(0, tensor(owners.ToArray()), weighted, 1);
    }
}
