namespace PosTools;

/// <summary>A kind of phrase that tags alone can find.</summary>
public enum PhraseType
{
    /// <summary>A noun with what comes before it, or a pronoun: "the new printer driver".</summary>
    Noun,

    /// <summary>A verb with its helpers and particle: "did not shut down".</summary>
    Verb,

    /// <summary>A preposition with its noun phrase: "on the second floor".</summary>
    Preposition,
}
