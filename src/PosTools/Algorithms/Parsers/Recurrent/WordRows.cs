using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Models;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Parsers.Recurrent;

/// <summary>
/// Finds the rows of the table whose sum is a word's vector: those of its tags, its shape, its ending and itself.
/// Saved models depend on their order and hashes.
/// </summary>
internal sealed class WordRows
{
    public const int PerWord = 5;

    // The places among a word's rows.
    public const int FineTag = 0;
    public const int CoarseTag = 1;
    public const int Spelling = PerWord - 1;

    /// <summary>The table starts with the tags. Its first row is for any tag that the model lacks.</summary>
    public const int TagRows = 96;

    /// <summary>The row of an unknown word, after which the known ones come.</summary>
    public const int FirstSpelling = TagRows + ShapeRows + EndingRows;

    private const int RootRow = 1;
    private const int FirstTag = 2;
    private const int ShapeRows = 160;
    private const int EndingRows = 2_048;
    private const int EndingLength = 3;

    private readonly string[] tags;
    private readonly FlatTable spellings;
    private readonly Dictionary<string, int> tagRows = [];

    /// <param name="tags">The Penn and the Universal tags.</param>
    /// <param name="spellings">Numbers each known word's <see cref="HashOf"/> from 1.</param>
    public WordRows(string[] tags, FlatTable spellings)
    {
        this.tags = tags;
        this.spellings = spellings;
        for (int i = 0; i < tags.Length; i++)
        {
            tagRows[tags[i]] = FirstTag + i;
        }
    }

    public static uint HashOf(string simplified) => Atom.Mix(Atom.HashOf(simplified), 0);

    public static WordRows Read(ModelReader reader, int rowCount)
    {
        string[] tags = reader.Texts();
        reader.Require(FirstTag + tags.Length <= TagRows, "there are too many tags");
        return new WordRows(tags, FlatTable.Read(reader, numbersBelow: rowCount - FirstSpelling));
    }

    public void Write(ModelWriter writer)
    {
        writer.Texts(tags);
        spellings.Write(writer);
    }

    /// <summary>The rows of each word in turn, and then of the root.</summary>
    [MethodImpl(Jit.Hot)]
    public int[] Of(ParserInput sentence)
    {
        int[] rows = CollectionHelpers.Filled((sentence.Forms.Length + 1) * PerWord, RootRow);
        for (int word = 0; word < sentence.Forms.Length; word++)
        {
            string simplified = WordForm.Simplify(sentence.Forms[word]);
            uint shape = HashOf(WordForm.Shape(sentence.Forms[word]));
            uint ending = HashOf(WordForm.Suffix(simplified, EndingLength));
            int at = word * PerWord;
            rows[at + FineTag] = tagRows.GetValueOrDefault(sentence.Tags[word]);
            rows[at + CoarseTag] = tagRows.GetValueOrDefault(sentence.CoarseTags[word]);
            rows[at + 2] = TagRows + (int)(shape % ShapeRows);
            rows[at + 3] = TagRows + ShapeRows + (int)(ending % EndingRows);
            rows[at + Spelling] = FirstSpelling + spellings[HashOf(simplified)];
        }

        rows[rows.Length - 1] = FirstSpelling;
        return rows;
    }
}
