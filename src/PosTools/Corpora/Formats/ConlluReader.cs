using PosTools.Infrastructure.Checks;
using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools.Corpora.Formats;

/// <summary>Reads CoNLL-U. A word's tag is its XPOS, or its UPOS where it has none.</summary>
internal sealed class ConlluReader(CorpusSource source)
{
    private readonly ConlluLayout layout = new(source);
    private readonly List<Sentence> sentences = [];
    private readonly List<Token> tokens = [];

    /// <summary>The comments, multiword tokens and empty nodes since the last word.</summary>
    private readonly List<string> otherLines = [];

    private Multiword multiword;
    private string? text;
    private int lineNumber;

    /// <summary>Set from a damaged row to the end of its sentence, whose numbers would no longer fit.</summary>
    private bool isSkipping;

    public List<Sentence> Read()
    {
        foreach (string untrimmed in source.Lines)
        {
            lineNumber++;
            string line = untrimmed.Trim();
            if (line.Length == 0)
            {
                EndSentence();
            }
            else if (line[0] == '#' && !layout.IsHashWord(line))
            {
                ReadComment(untrimmed.TrimStart());
            }
            else if (!isSkipping && ReadRow(line) is { } fault)
            {
                Skip(lineNumber, fault);
            }
        }

        EndSentence();
        SettleUniversalTags();
        return sentences;
    }

    private static string? Optional(string cell) => cell == TagInventory.NoTag ? null : cell;

    private static bool HasSpaceAfter(string misc) =>
        misc.Length < ConlluColumn.NoSpaceAfter.Length || !misc.Split('|').Contains(ConlluColumn.NoSpaceAfter);

    private static int? ParseNumber(string cell) =>
        int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private void ReadComment(string line)
    {
        // The rows are kept in the standard columns, of which the declaration would be untrue.
        if (!layout.IsStandard && ConlluLayout.NamesIn(line) is not null)
        {
            return;
        }

        otherLines.Add(line);
        int equals = line.IndexOf('=');
        if (equals > 0 && line.Substring(1, equals - 1).Trim() == "text")
        {
            text = line.Substring(equals + 1).Trim();
        }
    }

    /// <summary>A few stray values do not make XPOS the tag column of a corpus that otherwise has none.</summary>
    private void SettleUniversalTags()
    {
        bool isUniversal = TaggedText.TagSetOf(sentences) == TagSet.Universal;
        foreach (Token token in sentences.SelectMany(static sentence => sentence.Words))
        {
            if (isUniversal && token.UniversalTag is not null)
            {
                token.ShowAs(token.UniversalTag, TagSet.Universal);
            }
            else if (token.Set == TagSet.Universal)
            {
                token.Conllu = token.Conllu! with { UniversalStandsIn = true };
            }
        }
    }

    /// <summary>Gives what is wrong with the row, if anything is.</summary>
    private string? ReadRow(string line)
    {
        string[] written = Array.ConvertAll(line.Split('\t'), static cell => cell.Trim());
        if (FaultInCells(written) is { } fault)
        {
            return fault;
        }

        int expected = tokens.Count + 1;
        string[] cells = layout.Arrange(written, expected);
        string id = cells[ConlluColumn.Id];
        if (ParseNumber(id) == expected)
        {
            string head = cells[ConlluColumn.Head];
            if (head != TagInventory.NoTag && ParseNumber(head) is null)
            {
                return $"the head '{head}' is not a number.";
            }

            AddWord(cells);
            return null;
        }

        if (EndOfRange(id, expected) is int last && multiword.Last < expected)
        {
            if (last - expected >= Limits.MultiwordLength)
            {
                return Invariant($"the multiword token has more than {Limits.MultiwordLength} words.");
            }

            bool spaceAfter = HasSpaceAfter(cells[ConlluColumn.Misc]);
            multiword = new Multiword(cells[ConlluColumn.Form], expected, last, spaceAfter, lineNumber);
        }
        else if (!IsEmptyNodeAfter(id, tokens.Count))
        {
            return Invariant($"the ID is '{id}' where word {expected} should come. ")
                + "Is a blank line missing between sentences?";
        }

        otherLines.Add(layout.IsStandard ? line : string.Join("\t", cells));
        return null;
    }

    /// <summary>
    /// For an ID such as 3-4 that starts at word <paramref name="first"/>, its last word; or else null.
    /// </summary>
    private static int? EndOfRange(string id, int first)
    {
        if (id.Split('-') is not [string from, string to] || ParseNumber(from) != first)
        {
            return null;
        }

        int? last = ParseNumber(to);
        return last > first ? last : null;
    }

    /// <summary>Whether the ID is one such as 5.1, after word 5.</summary>
    private static bool IsEmptyNodeAfter(string id, int word) =>
        id.Split('.') is [string whole, string node] && ParseNumber(whole) == word && ParseNumber(node) > 0;

    private string? FaultInCells(string[] cells)
    {
        if (cells.Length != layout.Width)
        {
            return Invariant(
                $"a CoNLL-U row has {layout.Width} columns separated by tabs, but this one has {cells.Length}."
            );
        }

        int empty = Array.IndexOf(cells, string.Empty);
        return empty < 0 ? null : Invariant($"column {empty + 1} is empty; CoNLL-U writes _ for no value.");
    }

    private void AddWord(string[] cells)
    {
        int index = tokens.Count + 1;
        string form = cells[ConlluColumn.Form];
        string lemma = cells[ConlluColumn.Lemma];
        string misc = cells[ConlluColumn.Misc];
        string? universal = ReadUniversalTag(cells[ConlluColumn.Upos]);
        string tag = cells[ConlluColumn.Xpos];
        TagSet set = TagSet.Custom;
        if (tag == TagInventory.NoTag && universal is not null)
        {
            tag = universal;
            set = TagSet.Universal;
        }

        bool startsMultiword = multiword.First == index;
        var row = new ConlluRow(cells[ConlluColumn.Features], cells[ConlluColumn.Dependencies], misc)
        {
            LinesBefore = [.. otherLines],
            MultiwordForm = startsMultiword ? multiword.Form : null,
            MultiwordLength = startsMultiword ? multiword.Last - index + 1 : 0,
        };
        bool isInMultiword = index <= multiword.Last;
        var token = new Token(form, tag, set)
        {
            UniversalTag = universal,

            // The lemma of an underscore is an underscore, and not a missing value.
            Lemma = form == TagInventory.NoTag ? lemma : Optional(lemma),
            Head = ParseNumber(cells[ConlluColumn.Head]),
            Relation = Optional(cells[ConlluColumn.Relation]),
            Sentence = sentences.Count + 1,
            Index = index,
            Path = source.Path,
            Line = lineNumber,
            SpaceAfter = isInMultiword ? index == multiword.Last && multiword.SpaceAfter : HasSpaceAfter(misc),
            Conllu = row,
        };
        tokens.Add(token);
        otherLines.Clear();
    }

    /// <summary>A tag of UD is put in its usual letter case, and any other is kept as it is.</summary>
    private static string? ReadUniversalTag(string cell)
    {
        if (cell == TagInventory.NoTag)
        {
            return null;
        }

        return TagInfo.Find(cell, TagSet.Universal)?.Tag ?? cell;
    }

    private void Skip(int line, string cause)
    {
        source.Reject(line, cause, "sentence");
        isSkipping = true;
    }

    private void CheckNumbers()
    {
        if (multiword.Last > tokens.Count)
        {
            Skip(multiword.Line, "the multiword token runs past the end of its sentence.");
        }
        else if (tokens.Find(token => token.Head > tokens.Count) is { } stray)
        {
            Skip(stray.Line, Invariant($"the head is {stray.Head}, but the sentence has {tokens.Count} words."));
        }
    }

    private void EndSentence()
    {
        if (!isSkipping)
        {
            CheckNumbers();
        }

        if (isSkipping)
        {
            StartSentence();
            return;
        }

        // Comments that a blank line cuts off from their sentence stay with the next one.
        if (tokens.Count == 0)
        {
            return;
        }

        tokens[tokens.Count - 1].Conllu!.LinesAfter = [.. otherLines];
        Token[] words = [.. tokens];
        if (text is null)
        {
            WordOffsets.Count(words);
        }
        else
        {
            WordOffsets.Find(words, text);
        }

        sentences.Add(new Sentence(words, text));
        StartSentence();
    }

    private void StartSentence()
    {
        isSkipping = false;
        tokens.Clear();
        otherLines.Clear();
        multiword = default;
        text = null;
    }

    /// <summary>
    /// The sentence's latest multiword token, with the numbers of its first and last words; 0 before any.
    /// </summary>
    private readonly record struct Multiword(string Form, int First, int Last, bool SpaceAfter, int Line);
}
