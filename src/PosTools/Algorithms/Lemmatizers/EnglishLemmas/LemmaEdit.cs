using PosTools.Infrastructure.Storage;

namespace PosTools.Algorithms.Lemmatizers.EnglishLemmas;

/// <summary>
/// How to turn a word into its lemma: perhaps lower-case it, cut its ending, undo a doubled letter ("logging"), and add
/// another ending.
/// </summary>
internal sealed record LemmaEdit(bool LowersCase, string Cut, bool Undoubles, string Append)
{
    public static LemmaEdit Between(string form, string lemma)
    {
        bool lowersCase = form.Any(char.IsUpper) && !lemma.Any(char.IsUpper);
        string source = lowersCase ? form.ToLowerInvariant() : form;
        int shared = source.Zip(lemma, static (a, b) => a == b).TakeWhile(static isSame => isSame).Count();

        // "logging" is the whole lemma, its last letter again, and an ending.
        bool startsWithLemma = shared > 0 && shared == lemma.Length;
        bool undoubles = startsWithLemma && source.Length > shared + 1 && source[shared] == source[shared - 1];
        int cutFrom = undoubles ? shared + 1 : shared;
        return new LemmaEdit(lowersCase, source.Substring(cutFrom), undoubles, lemma.Substring(shared));
    }

    public static LemmaEdit Read(ModelReader reader) =>
        new(LowersCase: reader.Flag(), Cut: reader.Text(), Undoubles: reader.Flag(), Append: reader.Text());

    public void Write(ModelWriter writer)
    {
        writer.Flag(LowersCase);
        writer.Text(Cut);
        writer.Flag(Undoubles);
        writer.Text(Append);
    }

    /// <summary>Null when the edit does not fit the word.</summary>
    public string? Apply(string form)
    {
        string source = LowersCase ? form.ToLowerInvariant() : form;
        int cutFrom = source.Length - Cut.Length;
        int kept = Undoubles ? cutFrom - 1 : cutFrom;
        if (kept <= 0 || !source.EndsWith(Cut, StringComparison.Ordinal))
        {
            return null;
        }

        if (Undoubles && source[kept] != source[kept - 1])
        {
            return null;
        }

        return source.Substring(0, kept) + Append;
    }
}
