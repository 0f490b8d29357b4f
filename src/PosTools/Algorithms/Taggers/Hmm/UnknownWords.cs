namespace PosTools;

/// <summary>How an HMM treats words that it has not seen.</summary>
public enum UnknownWords
{
    /// <summary>It guesses from their ending and capitals.</summary>
    Suffix,

    /// <summary>They get only the add-k share. This is for teaching: it tags them badly.</summary>
    AddK,
}
