using PosTools.Ground.Storage;

namespace PosTools.Algorithms.Lemmas;

/// <summary>How to turn a word into its lemma: perhaps lower-case it, cut its ending, undo a doubled letter ("logging"), and add another ending.</summary>
internal sealed record LemmaEdit(bool LowersCase, string Cut, bool Undoubles, string Append)
{
    public static LemmaEdit Between(string form, string lemma)
    {
        bool lowersCase = form.Any(char.IsUpper) && !lemma.Any(char.IsUpper);
        string source = lowersCase ? form.ToLowerInvariant() : form;
        int shared = source.Zip(lemma, static (a, b) => a == b).TakeWhile(static isSame => isSame).Count();
        bool undoubles =
            shared == lemma.Length && shared > 0 && source.Length > shared + 1 && source[shared] == source[shared - 1];
        return new LemmaEdit(
            lowersCase,
            source.Substring(shared + (undoubles ? 1 : 0)),
            undoubles,
            lemma.Substring(shared)
        );
    }

    public static LemmaEdit Read(ModelReader reader) => new(reader.Flag(), reader.Text(), reader.Flag(), reader.Text());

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
        int kept = source.Length - Cut.Length - (Undoubles ? 1 : 0);
        return
            kept <= 0
            || !source.EndsWith(Cut, StringComparison.Ordinal)
            || (Undoubles && source[kept] != source[kept - 1])
            ? null
            : source.Substring(0, kept) + Append;
    }
}
