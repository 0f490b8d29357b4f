using PosTools.Ground.Numerics;
using PosTools.Parts.Counting;
using PosTools.Parts.Models;
using PosTools.Parts.Training;

namespace PosTools.Algorithms.Brill;

/// <summary>The training text in flat arrays, with padding between sentences and every property as a number.</summary>
internal sealed class BrillCorpus
{
    public const int Padding = -1;

    private const int Folds = 10;

    private readonly int[][] properties;
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string> values = [];
    private readonly string[] tagNames;

    public BrillCorpus(TrainingSet data)
    {
        tagNames = data.Header.Tags;
        int length =
            data.Sentences.Sum(static sentence => sentence.Words.Length + BrillTemplate.Reach) + BrillTemplate.Reach;
        Gold = CollectionHelpers.Filled(length, Padding);
        properties = [.. Enumerable.Range(0, (int)WordProperty.LastLetters + 1).Select(_ => (int[])Gold.Clone())];

        // The first guesses come from a lexicon counted without the sentence, so the rules learn to mend the errors of real use.
        // A small corpus would then have hardly any known words, so it is guessed with all of its own.
        int folds = data.Sentences.Count >= 20 * Folds ? Folds : 1;
        int FoldOf(int sentence) => (int)((long)sentence * folds * 3 / data.Sentences.Count) % folds;
        InitialTagger[] initial =
        [
            .. Enumerable
                .Range(0, folds)
                .Select(fold => new InitialTagger(
                    CountTable.OfWords(data.Sentences.Where((_, i) => folds == 1 || FoldOf(i) != fold)),
                    tagNames
                )),
        ];
        for (
            int sentence = 0, at = BrillTemplate.Reach;
            sentence < data.Sentences.Count;
            sentence++, at += BrillTemplate.Reach
        )
        {
            data.Options.Cancellation.ThrowIfCancellationRequested();
            (string[] forms, int[] tags) = data.Sentences[sentence];
            for (int i = 0; i < forms.Length; i++, at++)
            {
                (Gold[at], Current[at]) = (tags[i], initial[FoldOf(sentence)].Guess(forms[i]));
                for (WordProperty property = WordProperty.Word; property <= WordProperty.LastLetters; property++)
                {
                    properties[(int)property][at] = NumberOf(initial[FoldOf(sentence)].PropertyOf(forms[i], property));
                }
            }
        }
    }

    public int[] Gold { get; }

    public int[] Current => properties[(int)WordProperty.Tag];

    public Condition ConditionAt(int template, int position)
    {
        (WordProperty Property, int Offset)[] slots = BrillTemplate.All[template].Slots;
        int Value(int slot) =>
            slot < slots.Length ? properties[(int)slots[slot].Property][position + slots[slot].Offset] : 0;
        return new Condition(template, Current[position], Value(0), Value(1), Value(2));
    }

    public string[] Spell(Condition condition) =>
        [
            .. BrillTemplate
                .All[condition.Template]
                .Slots.Zip([condition.First, condition.Second, condition.Third], (slot, value) => value == Padding
                        ? ModelHeader.Start
                    : slot.Property == WordProperty.Tag ? tagNames[value]
                    : values[value]),
        ];

    private int NumberOf(string value)
    {
        if (numbers.TryAdd(value, values.Count))
        {
            values.Add(value);
        }

        return numbers[value];
    }

    /// <summary>The left side of a rule: a current tag, and values for a template's slots.</summary>
    internal readonly record struct Condition(int Template, int From, int First, int Second, int Third)
    {
        public override int GetHashCode() =>
            (int)Atom.Mix(Atom.Mix((uint)((From << 8) | Template), (uint)First), (uint)((Second * 65_599) + Third));
    }
}
