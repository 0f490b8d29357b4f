namespace PosTools;

/// <summary>How to turn a word into its lemma: perhaps lower-case it, cut some letters from its end, and add others.</summary>
internal sealed record LemmaEdit(bool LowersCase, int Cut, string Append)
{
    public static LemmaEdit Between(string form, string lemma)
    {
        bool lowersCase = form.Any(char.IsUpper) && !lemma.Any(char.IsUpper);
        string source = lowersCase ? form.ToLowerInvariant() : form;
        int shared = source.Zip(lemma, static (a, b) => a == b).TakeWhile(static isSame => isSame).Count();
        return new LemmaEdit(lowersCase, source.Length - shared, lemma.Substring(shared));
    }

    public static LemmaEdit Read(ModelReader reader) => new(reader.Flag(), reader.Number(), reader.Text());

    public void Write(ModelWriter writer)
    {
        writer.Flag(LowersCase);
        writer.Number(Cut);
        writer.Text(Append);
    }

    /// <summary>Null when nothing of the word would be left.</summary>
    public string? Apply(string form) => Cut >= form.Length ? null : (LowersCase ? form.ToLowerInvariant() : form).Substring(0, form.Length - Cut) + Append;
}
