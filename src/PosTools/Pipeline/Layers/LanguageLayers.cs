using PosTools.Algorithms.Lemmatizers.TreebankLemmas;
using PosTools.Algorithms.Morphology;
using PosTools.Learning.Models;

namespace PosTools.Pipeline.Layers;

/// <summary>What a treebank taught besides its tags. A layer that it lacked is null.</summary>
internal sealed record LanguageLayers
{
    public TreebankSplitting? Splitting { get; init; }

    /// <summary>Gives Universal tags beside the treebank's own.</summary>
    public LabelChooser? Universal { get; init; }

    public LabelChooser? Features { get; init; }

    public TreebankLemmatizer? Lemmas { get; init; }

    public ParsingModel? Parser { get; init; }
}
