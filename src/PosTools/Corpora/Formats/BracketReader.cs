using PosTools.Learning.Rules;
using PosTools.Text.Spelling;

namespace PosTools.Corpora.Formats;

/// <summary>
/// Reads Penn Treebank brackets. Only the leaves are kept, which needs no stack, so nesting has no limit.
/// </summary>
internal sealed class BracketReader(CorpusSource source)
{
    /// <summary>A leaf holds a tag and a word.</summary>
    private const int AtomsInLeaf = 2;

    private readonly CorpusBuilder corpus = new(source.Path);

    /// <summary>The items since the last bracket.</summary>
    private readonly List<string> atoms = [];

    private int depth;
    private int line;
    private int sentenceLine;

    /// <summary>Whether the last bracket was an opening one.</summary>
    private bool isLeaf;

    public List<Sentence> Read()
    {
        while (line < source.Lines.Count)
        {
            line++;
            ReadLine(source.Lines[line - 1]);
            if (line == source.Lines.Count && depth > 0)
            {
                SkipTree(sentenceLine, "the bracket that opens here is never closed.");
            }
        }

        return corpus.Finish();
    }

    private void ReadLine(string text)
    {
        // The Treebank's files open with a banner of lines that start with *x*.
        bool isComment = depth == 0 && text.TrimStart() is ['*' or '#', ..];
        if (isComment)
        {
            return;
        }

        string spaced = text.Replace("(", " ( ").Replace(")", " ) ");
        foreach (string item in RuleText.Items(spaced))
        {
            if (!TryRead(item))
            {
                const string Rule = "Brackets hold a label and further brackets, or a tag and one word.";
                SkipTree(line, $"{CorpusSource.Quote(item)} is out of place. {Rule}");
                return;
            }
        }
    }

    /// <summary>Goes on at the next line that starts with a bracket, as a tree's inner lines are indented.</summary>
    private void SkipTree(int damagedLine, string cause)
    {
        source.Reject(damagedLine, cause, "sentence");
        corpus.DropSentence();
        atoms.Clear();
        depth = 0;
        isLeaf = false;
        line = damagedLine;
        while (line < source.Lines.Count && source.Lines[line] is not ['(', ..])
        {
            line++;
        }
    }

    private bool TryRead(string item)
    {
        switch (item)
        {
            case "(" when atoms.Count < AtomsInLeaf:
                Open();
                return true;
            case ")" when depth > 0 && (!isLeaf || atoms.Count == AtomsInLeaf):
                Close();
                return true;
            case not ("(" or ")") when isLeaf && atoms.Count < AtomsInLeaf:
                atoms.Add(item);
                return true;
            default:
                return false;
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
