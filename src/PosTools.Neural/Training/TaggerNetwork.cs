using PosTools.Learning.Models;

namespace PosTools.Neural.Training;

/// <summary>A network that learns to tag.</summary>
internal abstract class TaggerNetwork(int seed) : Network(seed)
{
    public override ParsingModel? LiveParser => Live.Parser;

    /// <summary>The tagger that ships, with 8-bit weights.</summary>
    public abstract TaggingModel Quantize();
}
