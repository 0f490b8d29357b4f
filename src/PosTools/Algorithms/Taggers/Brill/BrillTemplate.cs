namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>The form of a rule's condition: some properties, each of the word at some offset.</summary>
internal sealed class BrillTemplate(params TemplateSlot[] slots)
{
    /// <summary>The farthest that a learned rule looks from its word.</summary>
    public const int Reach = 3;

    public const int PropertyCount = (int)WordProperty.LastLetters + 1;

    /// <summary>Simple ones come first, and win ties. Saved models depend on the order.</summary>
    public static readonly BrillTemplate[] All =
    [
        new(Tag(-1)),
        new(Tag(1)),
        new(Word(-1)),
        new(Word(1)),
        new(Tag(-1), Tag(1)),
        new(Tag(-2), Tag(-1)),
        new(Tag(1), Tag(2)),
        new(Word(0), Tag(-1)),
        new(Word(0), Tag(1)),
        new(Word(0), Word(-1)),
        new(Word(0), Word(1)),
        new(Word(0), Tag(2)),
        new(Word(0), Word(2)),
        new(UsualTags(0), Tag(-1)),
        new(UsualTags(0), Tag(1)),
        new(UsualTags(0), Word(-1)),
        new(UsualTags(0), Word(1)),
        new(UsualTags(0), Tag(-2)),
        new(UsualTags(0), Tag(-3)),
        new(Word(-2), Tag(-1)),
        new(Word(-1), Tag(1)),
        new(Tag(-1), Word(1)),
        new(Shape(0), Tag(-1)),
        new(Shape(0), Tag(1)),
        new(LastLetters(0), Tag(-1)),
        new(UsualTags(0), Shape(0)),
        new(Word(0), Tag(-1), Tag(1)),
        new(UsualTags(0), Tag(-1), Tag(1)),
        new(UsualTags(0), Tag(-2), Tag(-1)),
        new(Shape(0), Shape(-1), Shape(1)),
        new(Shape(0), Tag(-1), Tag(1)),
    ];

    public TemplateSlot[] Slots { get; } = slots;

    /// <summary>The condition in words, given a value for each slot.</summary>
    public string Describe(IReadOnlyList<string> values) =>
        string.Join(" and ", Slots.Select((slot, i) => slot.Describe(values[i])));

    private static TemplateSlot Tag(int offset) => new(WordProperty.Tag, offset);

    private static TemplateSlot Word(int offset) => new(WordProperty.Word, offset);

    private static TemplateSlot UsualTags(int offset) => new(WordProperty.UsualTags, offset);

    private static TemplateSlot Shape(int offset) => new(WordProperty.Shape, offset);

    private static TemplateSlot LastLetters(int offset) => new(WordProperty.LastLetters, offset);
}
