using PosTools.Learning.Models;

namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>A sentence while rules transform it: its current tags, and the properties that rules test.</summary>
internal sealed class BrillSentence
{
    private readonly string[] forms;
    private readonly TagChoices choices;
    private readonly InitialTagger initial;
    private readonly string[] tagNames;

    /// <summary>Each word's properties, worked out when a rule first asks for them.</summary>
    private readonly string?[,] properties;

    /// <summary>Gives each word its first guess.</summary>
    public BrillSentence(string[] forms, TagChoices choices, InitialTagger initial, string[] tagNames)
    {
        this.forms = forms;
        this.choices = choices;
        this.initial = initial;
        this.tagNames = tagNames;
        properties = new string?[forms.Length, BrillTemplate.PropertyCount];
        Tags = new int[forms.Length];
        for (int i = 0; i < forms.Length; i++)
        {
            Tags[i] = choices.Permit(i, initial.Guess(forms[i]));
        }
    }

    public int[] Tags { get; }

    /// <summary>The positions that the last rule changed.</summary>
    public List<int> Changed { get; } = [];

    /// <summary>A rule finds all its places before it changes any, so that it cannot feed itself.</summary>
    public void Apply(BrillRule rule)
    {
        Changed.Clear();
        int[] tags = Tags;
        for (int position = 0; position < tags.Length; position++)
        {
            if (tags[position] == rule.From && ConditionHolds(rule, position) && choices.Allows(position, rule.To))
            {
                Changed.Add(position);
            }
        }

        foreach (int position in Changed)
        {
            tags[position] = rule.To;
        }
    }

    private bool ConditionHolds(BrillRule rule, int position)
    {
        TemplateSlot[] slots = rule.Template.Slots;
        for (int i = 0; i < slots.Length; i++)
        {
            if (!Has(slots[i].Property, position + slots[i].Offset, rule.Values[i]))
            {
                return false;
            }
        }

        return true;
    }

    private bool Has(WordProperty property, int position, string value)
    {
        if (position < 0 || position >= forms.Length)
        {
            return value == ModelHeader.Start;
        }

        if (property == WordProperty.Ending)
        {
            return ValueAt(WordProperty.Word, position).EndsWith(value, StringComparison.Ordinal);
        }

        return ValueAt(property, position) == value;
    }

    private string ValueAt(WordProperty property, int position)
    {
        if (property == WordProperty.Tag)
        {
            return tagNames[Tags[position]];
        }

        return properties[position, (int)property] ??= initial.PropertyOf(forms[position], property);
    }
}
