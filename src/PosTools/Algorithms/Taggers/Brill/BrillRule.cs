using PosTools.Infrastructure.Storage;

namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>Change one tag to another where the template's slots have these values.</summary>
/// <param name="From">The tag to change.</param>
/// <param name="To">The new tag.</param>
/// <param name="Template">For a learned rule, one of <see cref="BrillTemplate.All"/>.</param>
/// <param name="Values">One for each slot.</param>
/// <param name="Gain">The errors that it mended in training, less those that it made; null for a written rule.</param>
internal sealed record BrillRule(int From, int To, BrillTemplate Template, string[] Values, int? Gain)
{
    public static BrillRule Read(ModelReader reader, int tagCount)
    {
        int from = reader.Number(tagCount);
        int to = reader.Number(tagCount);
        BrillTemplate template = BrillTemplate.All[reader.Number(BrillTemplate.All.Length)];
        string[] values = reader.Texts();
        int gain = reader.Number();
        reader.Require(values.Length == template.Slots.Length, "a rule does not fit its template");
        return new BrillRule(from, to, template, values, gain);
    }

    /// <summary>For a learned rule. Written ones are saved as their text.</summary>
    public void Write(ModelWriter writer)
    {
        writer.Number(From);
        writer.Number(To);
        writer.Number(Array.IndexOf(BrillTemplate.All, Template));
        writer.Texts(Values);
        writer.Number(Gain.GetValueOrDefault());
    }

    /// <summary>Gives "NN -> VB if the previous word is tagged TO".</summary>
    public string Describe(string[] tags) => $"{tags[From]} -> {tags[To]} if {Template.Describe(Values)}";
}
