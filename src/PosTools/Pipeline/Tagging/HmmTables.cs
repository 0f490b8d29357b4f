using PosTools.Algorithms.Taggers.Hmm;

namespace PosTools;

/// <summary>
/// The tables of a hand-written HMM. <see cref="Emission"/> declares the tags; pairs that are not listed are
/// impossible.
/// </summary>
public sealed class HmmTables
{
    /// <summary>Each tag's chance to start a sentence. When this is empty, every tag starts for free.</summary>
    public IDictionary<string, double> Start { get; } = new Dictionary<string, double>();

    /// <summary>For each tag, the chance of each tag after it.</summary>
    public IDictionary<string, Dictionary<string, double>> Transition { get; } =
        new Dictionary<string, Dictionary<string, double>>();

    /// <summary>For each tag, the chance of each word.</summary>
    public IDictionary<string, Dictionary<string, double>> Emission { get; } =
        new Dictionary<string, Dictionary<string, double>>();

    /// <summary>Whether the values are costs (negative natural logarithms) and not probabilities.</summary>
    public bool AreCosts { get; set; }

    /// <summary>Checks the tables and makes a tagger of them.</summary>
    /// <exception cref="PosToolsException">A table names an undeclared tag, or a value is out of range.</exception>
    public Tagger ToTagger(HmmDecoder decoder = HmmDecoder.Viterbi, string name = "Hmm")
    {
        var tables = new WrittenTables(Start, Transition, Emission, AreCosts);
        return new Tagger(name, WrittenHmm.ToTagger(tables, decoder));
    }
}
