namespace PosTools;

/// <summary>A way to tag.</summary>
public enum TaggerAlgorithm
{
    /// <summary>A word list, ordered regular expressions and a default.</summary>
    Pattern,

    /// <summary>A lexicon's candidates, narrowed by context rules.</summary>
    Constraint,

    /// <summary>Each word's commonest tag.</summary>
    MostFrequent,

    /// <summary>Trigram, bigram, unigram and suffix backoff.</summary>
    NGram,

    /// <summary>A hidden Markov model.</summary>
    Hmm,

    /// <summary>Transformation-based learning.</summary>
    Brill,

    /// <summary>The averaged perceptron.</summary>
    Perceptron,

    /// <summary>A maximum-entropy Markov model.</summary>
    MaxEnt,

    /// <summary>A linear-chain conditional random field.</summary>
    Crf,

    /// <summary>A bidirectional LSTM under a CRF. It needs PosTools.Neural.</summary>
    BiLstm,

    /// <summary>A fine-tuned transformer. It needs PosTools.Neural.</summary>
    Transformer,
}
