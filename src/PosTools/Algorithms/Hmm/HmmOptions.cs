using PosTools.Ground.Storage;

namespace PosTools;

/// <summary>How an HMM picks its path.</summary>
public enum HmmDecoder
{
    /// <summary>The best path through the whole sentence.</summary>
    Viterbi,

    /// <summary>The best tag at each word in turn, never revised.</summary>
    Greedy,
}

/// <summary>How an HMM treats words that it has not seen.</summary>
public enum UnknownWords
{
    /// <summary>It guesses from their ending and capitals.</summary>
    Suffix,

    /// <summary>They get only the add-k share. This is for teaching: it tags them badly.</summary>
    AddK,
}

/// <summary>The settings of a hidden Markov model.</summary>
public sealed class HmmOptions
{
    /// <summary>2 for bigram transitions; 3, the default, for trigram.</summary>
    public int Order { get; set; } = 3;

    /// <summary>How it picks its path.</summary>
    public HmmDecoder Decoder { get; set; }

    /// <summary>The k of add-k smoothing. By default the model interpolates instead.</summary>
    public double? Smoothing { get; set; }

    /// <summary>How it treats unseen words.</summary>
    public UnknownWords UnknownWords { get; set; }

    /// <summary>Whether to lower-case all words.</summary>
    public bool IgnoreCase { get; set; }

    internal static HmmOptions Read(ModelReader reader)
    {
        var options = new HmmOptions
        {
            Order = reader.Number(2) + 2,
            Decoder = (HmmDecoder)reader.Number(2),
            Smoothing = reader.Flag() ? reader.Real() : null,
            UnknownWords = (UnknownWords)reader.Number(2),
            IgnoreCase = reader.Flag(),
        };
        reader.Require(options.Smoothing is null or (>= 0 and <= 1e9), "the smoothing is out of range");
        return options;
    }

    internal void Write(ModelWriter writer)
    {
        writer.Number(Order - 2);
        writer.Number((int)Decoder);
        writer.Flag(Smoothing is not null);
        if (Smoothing is { } k)
        {
            writer.Real(k);
        }

        writer.Number((int)UnknownWords);
        writer.Flag(IgnoreCase);
    }

    /// <summary>A copy that the caller cannot change later.</summary>
    internal HmmOptions Checked()
    {
        const double UsualK = 0.001;
        if (Order is not (2 or 3) || Smoothing is not (null or (>= 0 and <= 1e9)))
        {
            throw new PosToolsException(
                Order is 2 or 3
                    ? Invariant($"The smoothing k is {Smoothing}; it must be 0 or more.")
                    : Invariant($"An HMM's order is 2 or 3, not {Order}.")
            );
        }

        var copy = (HmmOptions)MemberwiseClone();
        copy.Smoothing ??= UnknownWords == UnknownWords.AddK ? UsualK : null;
        return copy;
    }
}
