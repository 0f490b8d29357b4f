namespace PosTools.Learning.Models;

/// <summary>A model whose rules rework a whole sentence, one after another.</summary>
internal abstract class RuleModel(ModelHeader header) : TaggingModel(header)
{
    /// <summary>Gives the start, and then the sentence after each rule that changes it.</summary>
    /// <param name="sentence">The words, whose choices the caller has reset.</param>
    public abstract IEnumerable<RuleStage> Trace(TaggedBuffer sentence);
}
