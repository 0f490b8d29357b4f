using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Training;
using PosTools.Text.Spelling;

namespace PosTools.Neural.BiLstm;

/// <summary>
/// The sizes of the BiLSTM, and how it reads a word: as an entry in its vocabulary, its first and last characters, and
/// hashed affixes.
/// </summary>
internal sealed class BiLstmShape(JointLabels labels, string[] words, string characters)
{
    public const int WordWidth = 96;
    public const int CharacterWidth = 16;

    // How many characters are read at each end of a word.
    public const int Leading = 4;
    public const int Trailing = 6;

    public const int AffixRows = 16_384;
    public const int Affixes = 8;
    public const int InputWidth = (2 * WordWidth) + ((Leading + Trailing) * CharacterWidth);
    public const int MixedWidth = 192;
    public const int Hidden = 160;

    /// <summary>The tagging layer reads the states of both directions, and the LSTM's input.</summary>
    public const int OutputWidth = (2 * Hidden) + MixedWidth;

    /// <summary>A rarer word or character gets no row of its own.</summary>
    private const int LeastUses = 2;

    /// <summary>Row 0 of each table is for what is unknown or hidden.</summary>
    private readonly Dictionary<string, int> wordRows = words
        .Distinct()
        .Select(static (word, i) => (word, i + 1))
        .ToDictionary();

    public JointLabels Labels => labels;

    public int WordRows => words.Length + 1;

    public int CharacterRows => characters.Length + 1;

    public static BiLstmShape Of(TrainingSet data, JointLabels labels)
    {
        IEnumerable<string> words = data.Sentences.SelectMany(static sentence => sentence.Simplified);
        IEnumerable<char> characters = data
            .Sentences.SelectMany(static sentence => sentence.Words)
            .SelectMany(static word => word)
            .Where(static c => !char.IsSurrogate(c));
        return new BiLstmShape(labels, Common(words), new string(Common(characters)));
    }

    public static BiLstmShape Read(ModelReader reader, int tagCount)
    {
        var labels = JointLabels.Read(reader, tagCount);
        string[] words = reader.Texts();
        string characters = reader.Text();
        return new BiLstmShape(labels, words, characters);
    }

    public void Write(ModelWriter writer)
    {
        labels.Write(writer);
        writer.Texts(words);
        writer.Text(characters);
    }

    public Spelling Spell(string form)
    {
        string word = WordForm.Simplify(form);
        bool isEmoji = word == ":)";
        string cased = isEmoji ? word : form;
        string[] affixes =
        [
            WordForm.Shape(cased),
            WordForm.Suffix(word, 1),
            WordForm.Suffix(word, 2),
            WordForm.Suffix(word, 3),
            WordForm.Suffix(word, 4),
            WordForm.Prefix(word, 2),
            WordForm.Prefix(word, 3),
            WordForm.Prefix(word, 4),
        ];
        long[] affixRows = [.. affixes.Select(AffixRow)];
        IEnumerable<int> leading = Enumerable.Range(0, Leading);
        IEnumerable<int> trailing = Enumerable.Range(cased.Length - Trailing, Trailing);
        long[] characterRows = [.. leading.Concat(trailing).Select(index => CharacterRow(cased, index))];
        return new Spelling(wordRows.GetValueOrDefault(word), affixRows, characterRows);
    }

    private static T[] Common<T>(IEnumerable<T> items)
        where T : notnull =>
        [
            .. items
                .CountBy(static item => item)
                .Where(static item => item.Value >= LeastUses)
                .Select(static item => item.Key),
        ];

    private static long AffixRow(string affix, int kind) => Atom.Mix((uint)kind, Atom.HashOf(affix)) % AffixRows;

    private long CharacterRow(string form, int index) =>
        index >= 0 && index < form.Length ? characters.IndexOf(form[index]) + 1 : 0;
}
