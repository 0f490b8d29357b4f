using PosTools.Infrastructure.Storage;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Lemmatizers.TreebankLemmas;

/// <summary>Turns a word into its lemma: perhaps lower-cases it, and replaces its start and its end.</summary>
internal sealed record AffixEdit(bool LowersCase, string CutStart, string NewStart, string CutEnd, string NewEnd)
{
    public static readonly AffixEdit None = new(LowersCase: false, "", "", "", "");

    /// <summary>Tells it from every other edit.</summary>
    public string Key => $"{LowersCase} {CutStart} {NewStart} {CutEnd} {NewEnd}";

    /// <summary>Null for words that share nothing.</summary>
    public static AffixEdit? Between(string form, string lemma)
    {
        bool lowersCase = form.Any(char.IsUpper) && !lemma.Any(char.IsUpper);
        string source = lowersCase ? form.ToLowerInvariant() : form;
        (int inForm, int inLemma, int length) = CommonPart.Longest(source, lemma);
        if (length == 0)
        {
            return null;
        }

        return new AffixEdit(
            lowersCase,
            CutStart: source.Substring(0, inForm),
            NewStart: lemma.Substring(0, inLemma),
            CutEnd: source.Substring(inForm + length),
            NewEnd: lemma.Substring(inLemma + length)
        );
    }

    public static AffixEdit Read(ModelReader reader) =>
        new(
            reader.Flag(),
            CutStart: reader.Text(),
            NewStart: reader.Text(),
            CutEnd: reader.Text(),
            NewEnd: reader.Text()
        );

    public void Write(ModelWriter writer)
    {
        writer.Flag(LowersCase);
        writer.Text(CutStart);
        writer.Text(NewStart);
        writer.Text(CutEnd);
        writer.Text(NewEnd);
    }

    /// <summary>Null when the edit does not fit the word.</summary>
    public string? Apply(string form)
    {
        string source = LowersCase ? form.ToLowerInvariant() : form;
        int kept = source.Length - CutStart.Length - CutEnd.Length;
        bool fits =
            kept > 0
            && source.StartsWith(CutStart, StringComparison.Ordinal)
            && source.EndsWith(CutEnd, StringComparison.Ordinal);
        return fits ? NewStart + source.Substring(CutStart.Length, kept) + NewEnd : null;
    }
}
