using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;

namespace PosTools.Algorithms.Parsers.Recurrent;

/// <summary>All that the distilled parser has learned, in the order of its file.</summary>
internal sealed record ParserWeights
{
    public const int WordWidth = 96;
    public const int HiddenWidth = 144;

    /// <summary>The most relations. Their scores fill one block of the kernels.</summary>
    public const int MostRelations = ScalarKernels.BlockOutputs;

    private const int MostLayers = 4;
    private const int MostCells = 512;

    /// <summary>Cells come in multiples of this, so that their gates fill whole blocks.</summary>
    private const int CellMultiple = ScalarKernels.BlockOutputs / LstmKernel.Gates;

    /// <summary>All but that of the root.</summary>
    public required string[] Relations { get; init; }

    /// <summary>The table that <see cref="Rows"/> points into.</summary>
    public required sbyte[] Vectors { get; init; }

    public required WordRows Rows { get; init; }

    public required (LstmDirection Forward, LstmDirection Backward)[] Layers { get; init; }

    /// <summary>What a word adds to the hidden layer at each place in a <see cref="StepView"/>.</summary>
    public required IntegerLayer Places { get; init; }

    /// <summary>What each fact adds to it.</summary>
    public required sbyte[] Facts { get; init; }

    public required IntegerLayer Moves { get; init; }

    /// <summary>Scores the relations of a word that stands before its head.</summary>
    public required IntegerLayer LeftRelations { get; init; }

    public required IntegerLayer RightRelations { get; init; }

    public static ParserWeights Read(ModelReader reader)
    {
        string[] relations = reader.Texts();
        reader.Require(relations.Length is > 0 and <= MostRelations, "the number of relations is out of range");
        sbyte[] vectors = reader.Array<sbyte>();
        var rows = WordRows.Read(reader, rowCount: vectors.Length / WordWidth);

        int width = WordWidth;
        var layers = new (LstmDirection, LstmDirection)[reader.Number(below: MostLayers + 1)];
        for (int layer = 0; layer < layers.Length; layer++)
        {
            int cells = reader.Number(below: MostCells);
            reader.Require(cells > 0 && cells % CellMultiple == 0, "the number of cells is out of range");
            LstmDirection forward = LstmDirection.Read(reader, width, cells);
            LstmDirection backward = LstmDirection.Read(reader, width, cells);
            layers[layer] = (forward, backward);
            width = 2 * cells;
        }

        return new ParserWeights
        {
            Relations = relations,
            Vectors = vectors,
            Rows = rows,
            Layers = layers,
            Places = IntegerLayer.Read(reader, width, StepView.WordCount * HiddenWidth),
            Facts = reader.Array<sbyte>(StepView.FactCount * StepView.RowsForFact * HiddenWidth),
            Moves = IntegerLayer.Read(reader, HiddenWidth, ScalarKernels.BlockOutputs),
            LeftRelations = IntegerLayer.Read(reader, HiddenWidth, MostRelations),
            RightRelations = IntegerLayer.Read(reader, HiddenWidth, MostRelations),
        };
    }

    public void Write(ModelWriter writer)
    {
        writer.Texts(Relations);
        writer.Array(Vectors);
        Rows.Write(writer);
        writer.Number(Layers.Length);
        foreach ((LstmDirection forward, LstmDirection backward) in Layers)
        {
            writer.Number(forward.Cells);
            forward.Write(writer);
            backward.Write(writer);
        }

        Places.Write(writer);
        writer.Array(Facts);
        Moves.Write(writer);
        LeftRelations.Write(writer);
        RightRelations.Write(writer);
    }
}
