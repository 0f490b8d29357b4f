using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Training;
using PosTools.Words.Spelling;

namespace PosTools.Neural;

/// <summary>The sizes of the BiLSTM, and how it reads a word: as an entry in its vocabulary, its first and last characters, and hashed affixes.</summary>
internal sealed class BiLstmShape(JointLabels labels, string[] words, string characters)
{
    public const int WordWidth = 96,
        CharacterWidth = 16,
        Leading = 4,
        Trailing = 6,
        AffixRows = 16_384,
        Affixes = 8;
    public const int InputWidth = (2 * WordWidth) + ((Leading + Trailing) * CharacterWidth),
        MixedWidth = 192,
        Hidden = 160;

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
        static IEnumerable<T> Common<T>(IEnumerable<T> items)
            where T : notnull =>
            items.CountBy(static item => item).Where(static item => item.Value >= 2).Select(static item => item.Key);
        IEnumerable<char> characters = data
            .Sentences.SelectMany(static sentence => sentence.Words)
            .SelectMany(static word => word)
            .Where(static c => !char.IsSurrogate(c));
        return new BiLstmShape(
            labels,
            [.. Common(data.Sentences.SelectMany(static sentence => sentence.Simplified))],
            new string([.. Common(characters)])
        );
    }

    public static BiLstmShape Read(ModelReader reader, int tagCount) =>
        new(JointLabels.Read(reader, tagCount), reader.Texts(), reader.Text());

    public void Write(ModelWriter writer)
    {
        labels.Write(writer);
        writer.Texts(words);
        writer.Text(characters);
    }

    public Spelling Spell(string form)
    {
        string word = WordForm.Simplify(form);
        form = word == ":)" ? word : form;
        long CharacterAt(int index) => index >= 0 && index < form.Length ? characters.IndexOf(form[index]) + 1 : 0;
        string[] affixes =
        [
            WordForm.Shape(form),
            WordForm.Suffix(word, 1),
            WordForm.Suffix(word, 2),
            WordForm.Suffix(word, 3),
            WordForm.Suffix(word, 4),
            WordForm.Prefix(word, 2),
            WordForm.Prefix(word, 3),
            WordForm.Prefix(word, 4),
        ];
        return new Spelling(
            wordRows.GetValueOrDefault(word),
            [.. affixes.Select(static (affix, kind) => (long)(Atom.Mix((uint)kind, Atom.HashOf(affix)) % AffixRows))],
            [
                .. Enumerable
                    .Range(0, Leading)
                    .Concat(Enumerable.Range(form.Length - Trailing, Trailing))
                    .Select(CharacterAt),
            ]
        );
    }
}

/// <summary>A word's rows in the three embedding tables.</summary>
internal sealed record Spelling(long Word, long[] Affixes, long[] Characters);
