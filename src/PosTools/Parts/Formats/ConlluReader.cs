using PosTools.Ground.Checks;
using PosTools.Words.TagSets;
using PosTools.Words.Tokens;

namespace PosTools.Parts.Formats;

/// <summary>Reads CoNLL-U. A word's tag is its XPOS, or its UPOS where it has none.</summary>
internal sealed class ConlluReader(string? path)
{
    private readonly List<Sentence> sentences = [];
    private readonly List<Token> tokens = [];

    /// <summary>The comments, multiword tokens and empty nodes since the last word.</summary>
    private readonly List<string> otherLines = [];

    private Multiword multiword;
    private string? text;
    private int lineNumber;

    public List<Sentence> Read(IEnumerable<string> lines)
    {
        foreach (string untrimmed in lines)
        {
            lineNumber++;
            string line = untrimmed.Trim();
            if (line.Length == 0)
            {
                EndSentence();
            }
            else if (line[0] == '#')
            {
                ReadComment(untrimmed.TrimStart());
            }
            else
            {
                ReadRow(line);
            }
        }

        EndSentence();
        PreferUniversalTags();
        return sentences;
    }

    private static string? Optional(string cell) => cell == TagInventory.NoTag ? null : cell;

    private static bool HasSpaceAfter(string misc) =>
        misc.Length < ConlluColumn.NoSpaceAfter.Length || !misc.Split('|').Contains(ConlluColumn.NoSpaceAfter);

    private static int? ParseNumber(string cell) =>
        int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private void ReadComment(string line)
    {
        otherLines.Add(line);
        int equals = line.IndexOf('=');
        if (equals > 0 && line.Substring(1, equals - 1).Trim() == "text")
        {
            text = line.Substring(equals + 1).Trim();
        }
    }

    /// <summary>A few stray values do not make XPOS the tag column of a corpus that otherwise has none.</summary>
    private void PreferUniversalTags()
    {
        if (TaggedText.TagSetOf(sentences) != TagSet.Universal)
        {
            return;
        }

        foreach (Token token in sentences.SelectMany(static sentence => sentence.Words))
        {
            if (token.UniversalTag is not null)
            {
                token.ShowAs(token.UniversalTag, TagSet.Universal);
            }
        }
    }

    private void ReadRow(string line)
    {
        string[] cells = SplitRow(line);
        string id = cells[ConlluColumn.Id];
        int expected = tokens.Count + 1;
        if (ParseNumber(id) == expected)
        {
            AddWord(cells);
            return;
        }

        if (EndOfRange(id, expected) is int last && multiword.Last < expected)
        {
            StartMultiword(cells, expected, last);
        }
        else if (!IsEmptyNodeAfter(id, tokens.Count))
        {
            throw Fault(
                Invariant($"the ID is '{id}' where word {expected} should come. ")
                    + "Is a blank line missing between sentences?"
            );
        }

        otherLines.Add(line);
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

    private string[] SplitRow(string line)
    {
        string[] cells = line.Split('\t');
        if (cells.Length != ConlluColumn.Count)
        {
            throw Fault(Invariant($"a CoNLL-U row has 10 columns separated by tabs, but this one has {cells.Length}."));
        }

        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = cells[i].Trim();
            if (cells[i].Length == 0)
            {
                throw Fault(Invariant($"column {i + 1} is empty; CoNLL-U writes _ for no value."));
            }
        }

        return cells;
    }

    private void StartMultiword(string[] cells, int first, int last)
    {
        if (last - first >= Limits.MultiwordLength)
        {
            throw Fault(Invariant($"the multiword token has more than {Limits.MultiwordLength} words."));
        }

        bool spaceAfter = HasSpaceAfter(cells[ConlluColumn.Misc]);
        multiword = new Multiword(cells[ConlluColumn.Form], first, last, spaceAfter, lineNumber);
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
            Head = ReadHead(cells[ConlluColumn.Head]),
            Relation = Optional(cells[ConlluColumn.Relation]),
            Sentence = sentences.Count + 1,
            Index = index,
            Path = path,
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

    private int? ReadHead(string cell)
    {
        if (cell == TagInventory.NoTag)
        {
            return null;
        }

        return ParseNumber(cell) ?? throw Fault($"the head '{cell}' is not a number.");
    }

    private void EndSentence()
    {
        if (multiword.Last > tokens.Count)
        {
            throw PosToolsException.At(path, multiword.Line, "the multiword token runs past the end of its sentence.");
        }

        // Comments that a blank line cuts off from their sentence stay with the next one.
        if (tokens.Count == 0)
        {
            return;
        }

        if (tokens.Find(token => token.Head > tokens.Count) is { } stray)
        {
            throw PosToolsException.At(
                path,
                stray.Line,
                Invariant($"the head is {stray.Head}, but the sentence has {tokens.Count} words.")
            );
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
        tokens.Clear();
        otherLines.Clear();
        multiword = default;
        text = null;
    }

    private PosToolsException Fault(string cause) => PosToolsException.At(path, lineNumber, cause);

    /// <summary>
    /// The sentence's latest multiword token, with the numbers of its first and last words; 0 before any.
    /// </summary>
    private readonly record struct Multiword(string Form, int First, int Last, bool SpaceAfter, int Line);
}
