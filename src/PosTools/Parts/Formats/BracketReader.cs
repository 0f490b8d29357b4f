using PosTools.Parts.Rules;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Formats;

/// <summary>
/// Reads Penn Treebank brackets. Only the leaves are kept, which needs no stack, so nesting has no limit.
/// </summary>
internal sealed class BracketReader(string? path)
{
    /// <summary>A leaf holds a tag and a word.</summary>
    private const int AtomsInLeaf = 2;

    private readonly CorpusBuilder corpus = new(path);

    /// <summary>The items since the last bracket.</summary>
    private readonly List<string> atoms = [];

    private int depth;
    private int line;
    private int sentenceLine;

    /// <summary>Whether the last bracket was an opening one.</summary>
    private bool isLeaf;

    public List<Sentence> Read(IReadOnlyList<string> lines)
    {
        foreach (string text in lines)
        {
            line++;

            // The Treebank's files open with a banner of lines that start with *x*.
            bool isComment = depth == 0 && text.TrimStart() is ['*' or '#', ..];
            if (isComment)
            {
                continue;
            }

            string spaced = text.Replace("(", " ( ").Replace(")", " ) ");
            foreach (string item in RuleText.Items(spaced))
            {
                ReadItem(item);
            }
        }

        if (depth > 0)
        {
            throw PosToolsException.At(path, sentenceLine, "the bracket that opens here is never closed.");
        }

        return corpus.Finish();
    }

    private void ReadItem(string item)
    {
        switch (item)
        {
            case "(" when atoms.Count < AtomsInLeaf:
                Open();
                break;
            case ")" when depth > 0 && (!isLeaf || atoms.Count == AtomsInLeaf):
                Close();
                break;
            case not ("(" or ")") when isLeaf && atoms.Count < AtomsInLeaf:
                atoms.Add(item);
                break;
            default:
                throw corpus.BadItem(
                    item,
                    line,
                    "is out of place. Brackets hold a label and further brackets, or a tag and one word."
                );
        }
    }

    private void Open()
    {
        if (depth == 0)
        {
            sentenceLine = line;
        }

        depth++;
        isLeaf = true;
        atoms.Clear();
    }

    private void Close()
    {
        if (isLeaf && atoms is [string tag and not BracketFormat.EmptyElement, string word])
        {
            corpus.Add(VisibleSpace.Read(BracketFormat.Unescape(word)), tag, line);
        }

        depth--;
        isLeaf = false;
        atoms.Clear();
        if (depth == 0)
        {
            corpus.EndSentence();
        }
    }
}
