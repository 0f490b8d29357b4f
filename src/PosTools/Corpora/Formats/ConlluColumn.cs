namespace PosTools.Corpora.Formats;

/// <summary>The columns of a CoNLL-U row, from 0.</summary>
internal static class ConlluColumn
{
    public const int Id = 0;
    public const int Form = 1;
    public const int Lemma = 2;
    public const int Upos = 3;
    public const int Xpos = 4;
    public const int Features = 5;
    public const int Head = 6;
    public const int Relation = 7;
    public const int Dependencies = 8;
    public const int Misc = 9;

    public const int Count = 10;

    /// <summary>The item of <see cref="Misc"/> that says that the next word follows at once.</summary>
    public const string NoSpaceAfter = "SpaceAfter=No";
}
