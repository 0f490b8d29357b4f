using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using PosTools.Rendering;

namespace PosTools;

/// <summary>The entry point that a notebook kernel calls when it loads the package.</summary>
public static class NotebookExtension
{
    /// <summary>Registers the formatters and the magic commands with the running kernel.</summary>
    public static void Load()
    {
        NotebookFormatters.Register(Formatter.Register, Formatter.SetPreferredMimeTypesFor);
        if (Kernel.Root is CompositeKernel root && root.FindKernelByName("postag") is null)
        {
            root.Add(new MagicKernel("postag", "Tags the cell's text.", Tag));
            root.Add(new MagicKernel("trellis", "Draws the Viterbi trellis of the cell's text.", GetTrellises));
        }
    }

    private static IReadOnlyList<Sentence> Tag(string text, Tagger? tagger, TagSet? set) =>
        (tagger ?? Tagger.Default).Tag(text, new TaggingOptions { TagSet = set });

    private static IReadOnlyList<Trellis> GetTrellises(string text, Tagger? tagger, TagSet? set) =>
        (tagger ?? Tagger.Get(nameof(TaggerAlgorithm.Hmm))).GetTrellises(text, set);
}
