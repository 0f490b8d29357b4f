using PosTools.Infrastructure.Storage;

namespace PosTools;

/// <summary>The settings of a hidden Markov model.</summary>
public sealed class HmmOptions
{
    private const int LowestOrder = 2;
    private const double LargestK = 1e9;

    /// <summary>The k for add-k treatment of unseen words, where none is given.</summary>
    private const double UsualK = 0.001;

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

    private bool IsSmoothingInRange => Smoothing is null or (>= 0 and <= LargestK);

    internal static HmmOptions Read(ModelReader reader)
    {
        var options = new HmmOptions
        {
            Order = LowestOrder + reader.Number(2),
            Decoder = (HmmDecoder)reader.Number(2),
            Smoothing = reader.Flag() ? reader.Real() : null,
            UnknownWords = (UnknownWords)reader.Number(2),
            IgnoreCase = reader.Flag(),
        };
        reader.Require(options.IsSmoothingInRange, "the smoothing is out of range");
        return options;
    }

    internal void Write(ModelWriter writer)
    {
        writer.Number(Order - LowestOrder);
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
    /// <exception cref="PosToolsException">The order or the smoothing is out of range.</exception>
    internal HmmOptions Checked()
    {
        if (Order is not (2 or 3))
        {
            throw new PosToolsException(Invariant($"An HMM's order is 2 or 3, not {Order}."));
        }

        if (!IsSmoothingInRange)
        {
            throw new PosToolsException(Invariant($"The smoothing k is {Smoothing}; it must be 0 or more."));
        }

        var copy = (HmmOptions)MemberwiseClone();
        if (UnknownWords == UnknownWords.AddK)
        {
            copy.Smoothing ??= UsualK;
        }

        return copy;
    }
}
