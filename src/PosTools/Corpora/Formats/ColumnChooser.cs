namespace PosTools.Corpora.Formats;

/// <summary>
/// Finds a table's words and tags, by the columns' names and by what they hold. It refuses to guess between two.
/// </summary>
internal sealed class ColumnChooser(CorpusTable table, CorpusSource source)
{
    private readonly List<TableColumn> columns = table.Columns;

    /// <summary>The columns of the words, the tags and, if there is one, the Universal tags.</summary>
    public (TableColumn Words, TableColumn Tags, TableColumn? Universal) Choose()
    {
        TableColumn? givenTags = Given(source.TagColumn);
        TableColumn words = Given(source.WordColumn) ?? FindWords([.. columns.Where(column => column != givenTags)]);
        List<TableColumn> others = columns.FindAll(column => column != words);
        TableColumn tags = givenTags ?? FindTags(others, words);
        if (tags == words)
        {
            throw new PosToolsException($"{source.Subject}: column {words} cannot hold both the words and the tags.");
        }

        if (givenTags is null && tags.HoldsSpanLabels)
        {
            source.Warn($"{source.Subject}: column {tags} seems to hold entity or chunk labels, not parts of speech.");
        }

        TableColumn? universal = Named(others, ColumnNames.UniversalTags).FirstOrDefault();
        universal ??= others.Find(column => column != tags && MayHoldTags(column) && column.HoldsUniversalTags);
        return (words, tags, universal);
    }

    /// <summary>The columns with one of the names, the likeliest first.</summary>
    private static List<TableColumn> Named(List<TableColumn> among, string[] names) =>
        [.. among.Where(column => column.IsNamed(names)).OrderBy(column => ColumnNames.RankOf(column.Name, names))];

    private static bool MayHoldText(TableColumn column) =>
        !column.IsMostlyEmpty && !column.HoldsNumbers && !column.HoldsTruthValues && !column.HoldsSpanLabels;

    private static bool HasOtherRole(TableColumn column) =>
        column.IsNamed(ColumnNames.Others)
        || column.IsNamed(ColumnNames.Sentences)
        || column.IsNamed(ColumnNames.Documents);

    private static bool MayHoldTags(TableColumn column) => MayHoldText(column) && !HasOtherRole(column);

    private static bool HoldsKnownFineTags(TableColumn column) => column.HoldsKnownTags && !column.HoldsUniversalTags;

    /// <summary>Those that pass the test, or all of them when none does.</summary>
    private static List<TableColumn> Prefer(List<TableColumn> among, Predicate<TableColumn> test) =>
        among.Exists(test) ? among.FindAll(test) : among;

    private TableColumn? Given(string? wanted)
    {
        string[] names = [.. columns.Select(static column => column.Name)];
        return wanted is null ? null : columns[ColumnNames.Resolve(wanted, names, source)];
    }

    private TableColumn FindWords(List<TableColumn> among)
    {
        List<TableColumn> named = Named(among, ColumnNames.Words);
        if (named.Count == 0)
        {
            return FindUnnamedWords(among);
        }

        named = Prefer(named, static column => !column.IsMostlyEmpty && !column.HoldsNumbers);
        named = Prefer(named, static column => !column.HoldsPhrases);
        return Only(Namesakes(named), "words");
    }

    private TableColumn FindUnnamedWords(List<TableColumn> among)
    {
        List<TableColumn> possible = among.FindAll(static column =>
            !HasOtherRole(column) && !column.IsNamed(ColumnNames.Tags)
        );

        // With only two columns there is no room for a counter or a label, whatever the words look like.
        if (columns.Count > 2)
        {
            possible = Prefer(possible.FindAll(MayHoldText), static column => !column.HoldsRuns);
            possible = Prefer(possible, static column => !column.HoldsPhrases);
        }

        if (possible.Count == 0)
        {
            // A row may hold a whole sentence, beside the list of its tags.
            return Only(Named(among, ColumnNames.Sentences).FindAll(static column => column.HoldsPhrases), "words");
        }

        TableColumn first = possible[0];
        TableColumn? text = possible.Find(static column => !column.HoldsTags && MayHoldText(column));
        bool tagsComeFirst =
            text is not null
            && first.HoldsCapitalTags
            && (first.HoldsKnownTags || first.DistinctValues < text.DistinctValues);
        TableColumn words = tagsComeFirst ? text! : first;

        // Words come before their lemmas, but then the capital of the first word would be in the first of the two.
        TableColumn? rival = possible.Find(column => column.StartsWithCapital && column.Echoes(words));
        bool mayBeLemmas = columns.Count > 2 && !words.HasCapitals && rival is { HoldsTags: false };
        return mayBeLemmas ? Only([words, rival!], "words") : words;
    }

    private TableColumn FindTags(List<TableColumn> among, TableColumn words)
    {
        List<TableColumn> named = Named(among, ColumnNames.Tags);
        if (named.FindAll(MayHoldText) is { Count: > 0 } fitting)
        {
            // Beside a column of known tags, one called Tag may hold any kind of label.
            TableColumn? rival = fitting.Find(HoldsKnownFineTags);
            bool isInDoubt = rival is not null && !fitting[0].HoldsTags;
            return Only(isInDoubt ? [fitting[0], rival!] : Namesakes(fitting), "tags");
        }

        List<TableColumn> possible = among.FindAll(column => MayHoldTags(column) && !column.Echoes(words));
        if (named.Count > 0 && !possible.Exists(static column => column.HoldsKnownTags))
        {
            return Prefer(named, static column => !column.IsMostlyEmpty)[0];
        }

        if (table.Header is null && columns.Count == 2)
        {
            bool isCountedWords = words.Counts && words.DistinctValues > 2 && !among[0].HoldsTags;
            return isCountedWords ? throw Lacks("tags") : among[0];
        }

        return FindUnnamedTags(possible, among);
    }

    private TableColumn FindUnnamedTags(List<TableColumn> possible, List<TableColumn> among)
    {
        // Under a name that is not a tag's, only cells that look like tags will do.
        possible = table.Header is null
            ? Prefer(possible, static column => column.HoldsTags)
            : possible.FindAll(static column => column.HoldsTags);
        if (possible.Count == 0)
        {
            possible = among.FindAll(static column => column.HoldsSpanLabels);
        }

        possible = Prefer(possible, static column => column.HasLetters);
        List<TableColumn> known = Prefer(possible, static column => column.HoldsKnownTags);
        if (known.Exists(HoldsKnownFineTags))
        {
            return Only(known.FindAll(HoldsKnownFineTags), "tags");
        }

        // A language's own tags stand beside the Universal ones, as in CoNLL-U.
        TableColumn? universal = possible.Find(static column => column.HoldsUniversalTags);
        List<TableColumn> own = possible.FindAll(column => column != universal);
        bool isBeside = universal is not null && own is [TableColumn one] && Math.Abs(one.Index - universal.Index) == 1;
        return Only(isBeside ? own : possible, "tags");
    }

    private static List<TableColumn> Namesakes(List<TableColumn> named) =>
        named.FindAll(column => column.Name.Equals(named[0].Name, StringComparison.OrdinalIgnoreCase));

    private TableColumn Only(List<TableColumn> candidates, string role)
    {
        if (candidates.Count == 0)
        {
            throw Lacks(role);
        }

        if (candidates.TrueForAll(candidates[0].Repeats))
        {
            return candidates[0];
        }

        string choices = string.Join(" or ", candidates);
        throw new PosToolsException(
            $"{source.Subject} can be read in more than one way: the {role} may be in column {choices}. "
                + "Choose with Import-PosCorpus -WordColumn and -TagColumn."
        );
    }

    private PosToolsException Lacks(string role) =>
        new(
            $"{source.Subject} has the columns {string.Join(", ", columns)}, and none seems to hold {role}. A corpus "
                + "needs both a Word and a Tag column: name them with Import-PosCorpus -WordColumn and -TagColumn."
        );
}
