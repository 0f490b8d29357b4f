using PosTools.Ground.Checks;
using PosTools.Words.TagSets;
using PosTools.Words.Tokens;

namespace PosTools.Parts.Formats;

/// <summary>Reads CoNLL-U. A word's tag is its XPOS, or its UPOS where it has none.</summary>
internal sealed class ConlluReader(string? path)
{
    private readonly List<Sentence> sentences = [];
    private readonly List<Token> tokens = [];
    private readonly List<string> otherLines = [];
    private (string Form, int First, int Last, bool SpaceAfter, int Line) multiword;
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

        // A few stray values do not make XPOS the tag column of a corpus that otherwise has none.
        foreach (
            Token token in TaggedText.TagSetOf(sentences) == TagSet.Universal
                ? sentences.SelectMany(static sentence => sentence.Words)
                : []
        )
        {
            _ = token.UniversalTag is null ? token : token.ShowAs(token.UniversalTag, TagSet.Universal);
        }

        return sentences;
    }

    private static string? Optional(string cell) => cell == TagInventory.NoTag ? null : cell;

    private static bool HasSpaceAfter(string misc) => misc.Length < 13 || !misc.Split('|').Contains("SpaceAfter=No");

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

    private void ReadRow(string line)
    {
        string[] cells = line.Split('\t');
        if (cells.Length != 10)
        {
            throw Fault(Invariant($"a CoNLL-U row has 10 columns separated by tabs, but this one has {cells.Length}."));
        }

        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = cells[i].Trim() is { Length: > 0 } cell
                ? cell
                : throw Fault(Invariant($"column {i + 1} is empty; CoNLL-U writes _ for no value."));
        }

        int expected = tokens.Count + 1;
        if (ParseNumber(cells[0]) == expected)
        {
            AddWord(cells);
        }
        else if (
            cells[0].Split('-') is [string first, string last]
            && ParseNumber(first) == expected
            && ParseNumber(last) is { } end
            && end > expected
            && multiword.Last < expected
        )
        {
            end =
                end - expected < Limits.MultiwordLength
                    ? end
                    : throw Fault(Invariant($"the multiword token has more than {Limits.MultiwordLength} words."));
            multiword = (cells[1], expected, end, HasSpaceAfter(cells[9]), lineNumber);
            otherLines.Add(line);
        }
        else if (
            cells[0].Split('.') is [string word, string node]
            && ParseNumber(word) == expected - 1
            && ParseNumber(node) > 0
        )
        {
            otherLines.Add(line);
        }
        else
        {
            throw Fault(
                Invariant(
                    $"the ID is '{cells[0]}' where word {expected} should come. Is a blank line missing between sentences?"
                )
            );
        }
    }

    private void AddWord(string[] cells)
    {
        int index = tokens.Count + 1;
        string? universal = Optional(cells[3]) is { } given
            ? TagInfo.Find(given, TagSet.Universal)?.Tag ?? given
            : null;
        bool usesUniversal = Optional(cells[4]) is null && universal is not null;
        bool startsMultiword = multiword.First == index;
        tokens.Add(
            new Token(cells[1], usesUniversal ? universal! : cells[4], usesUniversal ? TagSet.Universal : TagSet.Custom)
            {
                UniversalTag = universal,
                Lemma = cells[1] == TagInventory.NoTag ? cells[2] : Optional(cells[2]),
                Head = Optional(cells[6]) is null
                    ? null
                    : ParseNumber(cells[6]) ?? throw Fault($"the head '{cells[6]}' is not a number."),
                Relation = Optional(cells[7]),
                Sentence = sentences.Count + 1,
                Index = index,
                Path = path,
                Line = lineNumber,
                SpaceAfter =
                    index <= multiword.Last ? index == multiword.Last && multiword.SpaceAfter : HasSpaceAfter(cells[9]),
                Conllu = new ConlluRow(cells[5], cells[8], cells[9])
                {
                    LinesBefore = [.. otherLines],
                    MultiwordForm = startsMultiword ? multiword.Form : null,
                    MultiwordLength = startsMultiword ? multiword.Last - index + 1 : 0,
                },
            }
        );
        otherLines.Clear();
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
        (multiword, text) = (default, null);
    }

    private PosToolsException Fault(string cause) => PosToolsException.At(path, lineNumber, cause);
}
