using PosTools.Learning.Counting;
using PosTools.Learning.Models;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>The training text in flat arrays, with padding between sentences and every property as a number.</summary>
internal sealed class BrillCorpus
{
    /// <summary>The value of every property between sentences.</summary>
    public const int Padding = -1;

    private const int Folds = 10;
    private const int LeastSentencesInFold = 20;

    /// <summary>For each <see cref="WordProperty"/>, its value at each position.</summary>
    private readonly int[][] properties = new int[BrillTemplate.PropertyCount][];
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string> values = [];
    private readonly string[] tagNames;
    private readonly List<BrillRule> writtenRules;

    /// <param name="data">The training text.</param>
    /// <param name="writtenRules">They apply first, so the learned rules mend what they leave.</param>
    public BrillCorpus(TrainingSet data, List<BrillRule> writtenRules)
    {
        this.writtenRules = writtenRules;
        tagNames = data.Header.Tags;
        int wordCount = data.Sentences.Sum(static sentence => sentence.Words.Length);
        int gapCount = data.Sentences.Count + 1;
        int length = wordCount + (gapCount * BrillTemplate.Reach);
        Gold = CollectionHelpers.Filled(length, Padding);
        for (int property = 0; property < properties.Length; property++)
        {
            properties[property] = CollectionHelpers.Filled(length, Padding);
        }

        InitialTagger[] taggers = InitialTaggersByFold(data);
        int start = BrillTemplate.Reach;
        for (int number = 0; number < data.Sentences.Count; number++)
        {
            data.Options.Cancellation.ThrowIfCancellationRequested();
            TaggedWords sentence = data.Sentences[number];
            Store(sentence, start, taggers[data.FoldOf(number, taggers.Length)]);
            start += sentence.Words.Length + BrillTemplate.Reach;
        }
    }

    /// <summary>The right tag at each position.</summary>
    public int[] Gold { get; }

    /// <summary>The tag at each position after the rules so far.</summary>
    public int[] Current => properties[(int)WordProperty.Tag];

    /// <summary>The one condition of a template's form that holds at a position.</summary>
    public BrillCondition ConditionAt(int template, int position)
    {
        TemplateSlot[] slots = BrillTemplate.All[template].Slots;
        int first = ValueAt(slots[0], position);
        int second = slots.Length > 1 ? ValueAt(slots[1], position) : 0;
        int third = slots.Length > 2 ? ValueAt(slots[2], position) : 0;
        return new BrillCondition(template, Current[position], first, second, third);
    }

    /// <summary>A condition's values as text, one for each slot.</summary>
    public string[] Spell(BrillCondition condition)
    {
        TemplateSlot[] slots = BrillTemplate.All[condition.Template].Slots;
        int[] slotValues = [condition.First, condition.Second, condition.Third];
        return [.. slots.Select((slot, i) => Spell(slot.Property, slotValues[i]))];
    }

    /// <summary>
    /// The first guesses come from a lexicon counted without the sentence, so the rules learn to mend the errors of
    /// real use. A small corpus would then have hardly any known words, so it is guessed with all of its own.
    /// </summary>
    private static InitialTagger[] InitialTaggersByFold(TrainingSet data)
    {
        InitialTagger CountedFrom(IEnumerable<TaggedWords> sentences) =>
            new(CountTable.OfWords(sentences), data.Header.Tags);

        if (data.Sentences.Count < LeastSentencesInFold * Folds)
        {
            return [CountedFrom(data.Sentences)];
        }

        return [.. Enumerable.Range(0, Folds).Select(fold => CountedFrom(data.SentencesOutside(fold, Folds)))];
    }

    private void Store(TaggedWords sentence, int start, InitialTagger initial)
    {
        var unrestricted = new TagChoices();
        unrestricted.Reset(sentence.Words.Length);
        var guessed = new BrillSentence(sentence.Words, unrestricted, initial, tagNames);
        writtenRules.ForEach(guessed.Apply);
        for (int i = 0; i < sentence.Words.Length; i++)
        {
            string form = sentence.Words[i];
            int position = start + i;
            Gold[position] = sentence.Tags[i];
            Current[position] = guessed.Tags[i];
            for (WordProperty property = WordProperty.Word; property <= WordProperty.LastLetters; property++)
            {
                properties[(int)property][position] = NumberOf(initial.PropertyOf(form, property));
            }
        }
    }

    private int ValueAt(TemplateSlot slot, int position) => properties[(int)slot.Property][position + slot.Offset];

    private string Spell(WordProperty property, int value)
    {
        if (value == Padding)
        {
            return ModelHeader.Start;
        }

        return property == WordProperty.Tag ? tagNames[value] : values[value];
    }

    private int NumberOf(string value)
    {
        if (!numbers.TryGetValue(value, out int number))
        {
            number = values.Count;
            numbers.Add(value, number);
            values.Add(value);
        }

        return number;
    }
}
