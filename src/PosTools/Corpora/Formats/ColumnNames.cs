using PosTools.Reading.Tables;

namespace PosTools.Corpora.Formats;

/// <summary>What people and programs call the columns of a corpus. Each list has the likeliest name first.</summary>
internal static class ColumnNames
{
    public const int Missing = -1;

    public static readonly string[] Words = List("word token form wordform tokentext wordtext orth text");

    public static readonly string[] Tags = List(
        "tag xpos xpostag postag pos partofspeech penn penntag ptb upos upostag universaltag universalpos cpostag"
    );

    public static readonly string[] UniversalTags = List("universaltag upos upostag universalpos");

    public static readonly string[] Sentences = Numbered("sentence sent", "sid sentencetext senttext");

    /// <summary>spaCy's flag, which is true for a sentence's first word.</summary>
    public static readonly string[] SentenceStarts = List("issentstart sentstart");

    public static readonly string[] Documents = Numbered(
        "doc document paragraph para file",
        "path filename docname textid"
    );

    public static readonly string[] Indexes = Numbered(
        "token word tok",
        "index id i idx tid position no nr n number num"
    );

    /// <summary>Columns that hold neither the words nor their tags, whatever their cells look like.</summary>
    public static readonly string[] Others = List(
        "lemma stem head headid headtext headtokenid dep deprel relation feats feature morph shape misc ner entity "
            + "enttype chunk tagset"
    );

    /// <summary>The name without case or separators, so that <c>Sentence #</c> and <c>pos_</c> are known.</summary>
    public static string KeyOf(string name)
    {
        char[] kept = [.. name.Where(static c => c is not (' ' or '_' or '-' or '.' or '#'))];
        return new string(kept).ToLowerInvariant();
    }

    /// <summary>The place in the list of the name or its singular; or <see cref="Missing"/>.</summary>
    public static int RankOf(string name, string[] names)
    {
        string key = KeyOf(name);
        return Array.FindIndex(names, known => key == known || key == known + "s");
    }

    public static bool IsIn(string name, string[] names) => RankOf(name, names) != Missing;

    public static bool Has(TableRow row, string[] names) => row.Cells.Any(cell => IsIn(cell, names));

    public static bool IsKnown(string name) =>
        new[] { Words, Tags, Sentences, Documents, Indexes, Others }.Any(names => IsIn(name, names));

    /// <summary>The column, from 0, that a user means by a name or by a number from 1.</summary>
    /// <exception cref="PosToolsException">There is no such column.</exception>
    public static int Resolve(string wanted, string[] names, CorpusSource source)
    {
        bool isNumber = int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        int column = isNumber ? number - 1 : new TableRow(0, names).Find(wanted.Trim());
        if (column >= 0 && column < names.Length)
        {
            return column;
        }

        string all = string.Join(", ", names.Select(static (name, index) => Describe(index, name)));
        throw new PosToolsException($"{source.Subject} has no column '{wanted}'. Its columns are {all}.");
    }

    public static string Describe(int column, string name) =>
        name.Length == 0 ? Invariant($"{column + 1}") : Invariant($"{column + 1} {CorpusSource.Quote(name)}");

    private static string[] List(string names) => names.Split(' ');

    private static string[] Numbered(string stems, string others)
    {
        string[] endings = ["", "id", "idx", "index", "i", "no", "nr", "num", "number"];
        return [.. List(stems).SelectMany(stem => endings.Select(ending => stem + ending)), .. List(others)];
    }
}
