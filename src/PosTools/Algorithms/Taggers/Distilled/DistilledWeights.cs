using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;
using PosTools.Text.Spelling;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.Algorithms.Taggers.Distilled;

/// <summary>All of the distilled network, as flat arrays. docs/default-tagger.md describes its layers.</summary>
internal sealed record DistilledWeights
{
    /// <summary>The window layer reads this many words.</summary>
    public const int Span = 5;

    /// <summary>How far the window reaches to each side.</summary>
    public const int Reach = Span / 2;

    /// <summary>The largest 8-bit weight or activation.</summary>
    public const int FullScale = 127;

    /// <summary>The value that a full activation stands for in a spelling's vector.</summary>
    public const float SpellingCeiling = 4;

    /// <summary>The value that a full activation stands for in the two hidden layers.</summary>
    public const float HiddenCeiling = 6;

    /// <summary>The offset of the candidate list that holds every class.</summary>
    public const int AllClasses = 0;

    /// <summary>Scores count in this fraction of a natural logarithm.</summary>
    public const int ScoreUnit = 64;

    /// <summary>Where the second layer reads the window layer.</summary>
    public static readonly int[] SecondOffsets = [-3, -1, 0, 1, 3];

    public required JointLabels Labels { get; init; }

    public required WordPieces Vocabulary { get; init; }

    public required sbyte[] PieceVectors { get; init; }

    public required sbyte[] HashedVectors { get; init; }

    /// <summary>Row 0 is for a word that has none of its own.</summary>
    public required sbyte[] WordVectors { get; init; }

    public required FlatTable WordRows { get; init; }

    /// <summary>At each offset, a number of classes and then those classes. Offset 0 lists them all.</summary>
    public required byte[] CandidateLists { get; init; }

    public required FlatTable Candidates { get; init; }

    public required short[] SpellingBiases { get; init; }

    /// <summary>
    /// Turns a spelling's vector into what it adds to each of the five words around it, from two before to two after.
    /// </summary>
    public required IntegerLayer Window { get; init; }

    public required IntegerLayer EarlyHead { get; init; }

    /// <summary>The early head's matrix again, a row for each class, for scoring only a few.</summary>
    public required sbyte[] EarlyRows { get; init; }

    public required IntegerLayer Second { get; init; }

    public required IntegerLayer FinalHead { get; init; }

    /// <summary>A lead over the runner-up, in score units, below which the second layer is asked.</summary>
    public required int SureLead { get; init; }

    /// <summary>
    /// The relative probability of a class that trails the best by each number of score units. It is fitted on dev
    /// data.
    /// </summary>
    public required float[] Odds { get; init; }

    public static DistilledWeights Read(ModelReader reader, int tagCount)
    {
        var labels = JointLabels.Read(reader, tagCount);
        sbyte[] pieces = reader.Array<sbyte>();
        sbyte[] words = reader.Array<sbyte>();
        byte[] lists = reader.Array<byte>();
        bool listsAllClasses = lists.Length > labels.Count && lists[AllClasses] == labels.Count;
        reader.Require(
            labels.Count <= Width && words.Length >= Width && listsAllClasses,
            "the network's size is out of range"
        );

        // Any offset must be safe to read as a list, so the lists end in a run of zeros.
        for (int i = 0; i < lists.Length; i++)
        {
            bool isSafeAsLength = i + lists[i] < lists.Length;
            bool isSafeAsClass = i == AllClasses || lists[i] < labels.Count;
            reader.Require(isSafeAsLength && isSafeAsClass, "a candidate is out of range");
        }

        return new DistilledWeights
        {
            Labels = labels,
            PieceVectors = pieces,
            WordVectors = words,
            CandidateLists = lists,
            Vocabulary = WordPieces.Read(reader, pieces.Length / Width),
            WordRows = FlatTable.Read(reader, words.Length / Width),
            Candidates = FlatTable.Read(reader, lists.Length),
            HashedVectors = reader.Array<sbyte>(SpellingReader.HashedRows * Width),
            SpellingBiases = reader.Array<short>(Width),
            Window = IntegerLayer.Read(reader, Width, Span * Width),
            EarlyHead = IntegerLayer.Read(reader, Width, Width),
            EarlyRows = reader.Array<sbyte>(Width * Width),
            Second = IntegerLayer.Read(reader, SecondOffsets.Length * Width, Width),
            FinalHead = IntegerLayer.Read(reader, Width, Width),
            SureLead = reader.Number(),
            Odds = reader.Weights(-1),
        };
    }

    public void Write(ModelWriter writer)
    {
        Labels.Write(writer);
        writer.Array(PieceVectors);
        writer.Array(WordVectors);
        writer.Array(CandidateLists);
        Vocabulary.Write(writer);
        WordRows.Write(writer);
        Candidates.Write(writer);
        writer.Array(HashedVectors);
        writer.Array(SpellingBiases);
        Window.Write(writer);
        EarlyHead.Write(writer);
        writer.Array(EarlyRows);
        Second.Write(writer);
        FinalHead.Write(writer);
        writer.Number(SureLead);
        writer.Array(Odds);
    }
}
