using PosTools.Ground.Storage;

namespace PosTools.Algorithms.Brill;

/// <summary>Change one tag to another where the template's slots have these values.</summary>
/// <param name="From">The tag to change.</param>
/// <param name="To">The new tag.</param>
/// <param name="Template">An index into <see cref="BrillTemplate.All"/>.</param>
/// <param name="Values">One for each slot.</param>
/// <param name="Gain">The errors that it mended in training, less those that it made.</param>
internal sealed record BrillRule(int From, int To, int Template, string[] Values, int Gain)
{
    public static BrillRule Read(ModelReader reader, int tagCount)
    {
        int from = reader.Number(tagCount);
        int to = reader.Number(tagCount);
        int template = reader.Number(BrillTemplate.All.Length);
        string[] values = reader.Texts();
        int gain = reader.Number();
        reader.Require(values.Length == BrillTemplate.All[template].Slots.Length, "a rule does not fit its template");
        return new BrillRule(from, to, template, values, gain);
    }

    public void Write(ModelWriter writer)
    {
        writer.Number(From);
        writer.Number(To);
        writer.Number(Template);
        writer.Texts(Values);
        writer.Number(Gain);
    }

    /// <summary>Gives "NN -> VB if the previous word is tagged TO".</summary>
    public string Describe(string[] tags) =>
        $"{tags[From]} -> {tags[To]} if {BrillTemplate.All[Template].Describe(Values)}";
}
