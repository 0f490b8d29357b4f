using System.Runtime.CompilerServices;
using PosTools.Learning.Models;
using PosTools.Pipeline.Conversion;
using PosTools.Text.TagSets;

namespace PosTools.Pipeline.Tagging;

/// <summary>How one model's tags show in the set that the user asked for.</summary>
internal sealed class OutputTags
{
    private readonly ModelHeader header;

    public OutputTags(ModelHeader header, TagSet set)
    {
        this.header = header;
        Set = set;
        if (set != header.TagSet)
        {
            Coarse = new CoarseTags(set, Array.ConvertAll(header.Tags, tag => ByTable(tag, set) ?? tag));
        }
    }

    public TagSet Set { get; }

    /// <summary>Null when the output is in the model's own set.</summary>
    public CoarseTags? Coarse { get; }

    /// <summary>For each of the model's tags, the Universal tag that the table gives it.</summary>
    public int[] UniversalByTable =>
        field ??= Array.ConvertAll(header.Tags, tag => UniversalTags.IndexOf(ByTable(tag, TagSet.Universal)));

    public static string? UniversalName(int universal) =>
        universal == UniversalTags.None ? null : UniversalTags.Names[universal];

    /// <summary>A tag's name, going by the table alone.</summary>
    public string NameOf(int tag) => Coarse is null ? header.Tags[tag] : Coarse.Names[tag];

    /// <summary>A tag's name, given the Universal tag that was chosen with it in context.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string NameOf(int tag, int universal)
    {
        bool showsUniversal = Coarse is not null && Set == TagSet.Universal && universal != UniversalTags.None;
        return showsUniversal ? UniversalTags.Names[universal] : NameOf(tag);
    }

    private string? ByTable(string tag, TagSet set) => TagEquivalents.Of(tag, header.TagSet, set)?[0];
}
