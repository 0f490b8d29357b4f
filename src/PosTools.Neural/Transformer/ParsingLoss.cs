using PosTools.Infrastructure.Compatibility;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using static PosTools.Neural.Transformer.TransformerShape;
using static TorchSharp.torch;
using static TorchSharp.torch.nn.functional;

namespace PosTools.Neural.Transformer;

/// <summary>
/// Each word picks its head among its window's rows, and its relation given the right head. A head outside the window
/// is not trained on.
/// </summary>
internal sealed class ParsingLoss
{
    private const long Ignored = TransformerNetwork.Ignored;

    private readonly Treebank treebank;

    /// <summary>Arcs are scored in a grid that gives each window this many places.</summary>
    private readonly int widest;

    // For each place of the grid: its row, what rules it out as a head if it is padding, and its head's place.
    private readonly long[] rowAt;
    private readonly float[] padding;
    private readonly long[] heads;

    // For each row of the batch: its head's row, and its relation.
    private readonly long[] headRows;
    private readonly long[] relations;

    public ParsingLoss(WindowBatch batch, Treebank treebank)
    {
        this.treebank = treebank;
        widest = batch.Windows.Max(static window => window.RowCount);
        rowAt = new long[batch.Windows.Length * widest];
        padding = CollectionHelpers.Filled(rowAt.Length, -TransformerNetwork.PaddingPenalty);
        heads = CollectionHelpers.Filled(rowAt.Length, Ignored);
        headRows = new long[batch.RowCount];
        relations = CollectionHelpers.Filled(batch.RowCount, Ignored);

        int rootRow = 0;
        for (int number = 0; number < batch.Windows.Length; number++)
        {
            AddTargets(batch.Windows[number], rootPlace: number * widest, rootRow);
            rootRow += batch.Windows[number].RowCount;
        }
    }

    public Tensor Of(Tensor[] outputs)
    {
        Tensor arcDependents = InGrid(outputs[EncoderOutput.ArcDependent]);
        Tensor arcHeads = InGrid(outputs[EncoderOutput.ArcHead]).transpose(1, 2);
        Tensor arcScores = arcDependents.bmm(arcHeads) + tensor(padding).reshape(-1, 1, widest);

        int rows = headRows.Length;
        Tensor rightHeads = outputs[EncoderOutput.RelationHead].index_select(0, tensor(headRows));
        Tensor headSide = cat([rightHeads, ones(rows, 1)], dim: 1);
        Tensor dependentSide = outputs[EncoderOutput.RelationDependent].reshape(rows, -1, RelationWidth + 1);
        Tensor relationScores = (dependentSide * headSide.unsqueeze(1)).sum(2);

        Tensor arcLoss = cross_entropy(arcScores.reshape(-1, widest), tensor(heads), reduction: nn.Reduction.Sum);
        Tensor relationLoss = cross_entropy(relationScores, tensor(relations), reduction: nn.Reduction.Sum);
        return arcLoss + relationLoss;
    }

    private Tensor InGrid(Tensor side) => side.index_select(0, tensor(rowAt)).reshape(-1, widest, ArcWidth);

    private void AddTargets(Window window, int rootPlace, int rootRow)
    {
        for (int word = 0; word < window.RowCount; word++)
        {
            rowAt[rootPlace + word] = rootRow + word;
            padding[rootPlace + word] = 0;
        }

        DependencyTree tree = treebank.Trees[window.Sentence];
        for (int word = 1; word < window.RowCount; word++)
        {
            int headInSentence = tree.Heads[window.First + word];
            int head = headInSentence - window.First;
            if (headInSentence == 0)
            {
                heads[rootPlace + word] = 0;
                headRows[rootRow + word] = rootRow;
            }
            else if (head > 0 && head < window.RowCount)
            {
                heads[rootPlace + word] = head;
                headRows[rootRow + word] = rootRow + head;
                relations[rootRow + word] = Array.IndexOf(treebank.Relations, tree.Relations[window.First + word]);
            }
        }
    }
}
