using PosTools.Text.English;

namespace PosTools.Analysis.Problems;

/// <summary>One or more tokens that read as a word, such as "hadoop-common", "close()" or "errors=0".</summary>
/// <param name="Text">As written.</param>
/// <param name="Form">In lower case, with contractions spelt out.</param>
/// <param name="Tag">The Universal tag.</param>
/// <param name="First">The first token.</param>
internal sealed record Word(string Text, string Form, string? Tag, Token? First)
{
    /// <summary>What stands before a sentence and after it.</summary>
    public static readonly Word Edge = new(string.Empty, string.Empty, null, null);

    public bool SpaceAfter { get; init; }

    public bool IsMark { get; } = !Text.Any(char.IsLetterOrDigit);

    public bool IsNumber => !IsMark && Form.All(static letter => char.IsDigit(letter) || letter is '.' or ',' or '-');

    public bool IsZero => Form is "0" or "zero" or "0x0" or "0x00000000" or "0.0";

    public bool IsCapitalized => Text.Length > 0 && char.IsUpper(Text[0]);

    /// <summary>A name from a program, which is a noun whatever its tag.</summary>
    public bool IsCode => !Text.All(char.IsLetter) || (Text.Skip(1).Any(char.IsUpper) && Text.Any(char.IsLower));

    /// <summary>Neither a mark, a setting nor a word of grammar.</summary>
    public bool IsContent => !IsMark && !Form.Contains('=') && !Grammar.IsFunctionWord(Form);

    public bool IsVerb => Tag is "VERB" or "AUX" && !IsCode;

    public bool IsAdverb => Grammar.Adverbs.Contains(Form) || (Tag == "ADV" && EndsWith("ly"));

    public bool IsGerund => EndsWith("ing") && !IsCode && !Grammar.NounsInIng.Contains(Form);

    public bool IsParticiple => (EndsWith("ed") && !EndsWith("eed") && !IsCode) || Grammar.Participles.Contains(Form);

    public bool EndsWith(string ending) => Form.EndsWith(ending, StringComparison.Ordinal);
}
