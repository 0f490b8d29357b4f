using PosTools.Parts.Rules;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Formats;

/// <summary>Penn Treebank brackets. Only the leaves are kept, and reading needs no stack, so nesting has no limit.</summary>
internal static class BracketFormat
{
    private const string EmptyElement = "-NONE-";

    public static List<Sentence> Read(IReadOnlyList<string> lines, string? path)
    {
        var corpus = new CorpusBuilder(path);
        var atoms = new List<string>();
        (int depth, int openedOn, bool isLeaf) = (0, 0, false);
        for (int line = 1; line <= lines.Count; line++)
        {
            // The Treebank's files open with a banner of lines that start with *x*.
            string text =
                depth == 0 && lines[line - 1].TrimStart() is ['*' or '#', ..] ? string.Empty : lines[line - 1];
            foreach (string item in RuleText.Items(text.Replace("(", " ( ").Replace(")", " ) ")))
            {
                if (item == "(" && atoms.Count <= 1)
                {
                    (openedOn, isLeaf) = (depth++ == 0 ? line : openedOn, true);
                }
                else if (item == ")" && depth > 0 && (!isLeaf || atoms.Count == 2))
                {
                    if (isLeaf && atoms[0] != EmptyElement)
                    {
                        corpus.Add(VisibleSpace.Read(Unescape(atoms[1])), atoms[0], line);
                    }

                    isLeaf = false;
                    _ = --depth == 0 ? corpus.EndSentence() : null;
                }
                else if (item is not ("(" or ")") && isLeaf && atoms.Count < 2)
                {
                    atoms.Add(item);
                    continue;
                }
                else
                {
                    throw PosToolsException.At(
                        path,
                        line,
                        $"'{WordForm.Prefix(item, 40)}' is out of place. Brackets hold a label and further brackets, or a tag and one word."
                    );
                }

                atoms.Clear();
            }
        }

        return depth == 0
            ? corpus.EndSentence()
            : throw PosToolsException.At(path, openedOn, "the bracket that opens here is never closed.");
    }

    public static void Write(Sentence sentence, TextWriter writer)
    {
        CorpusWriter.Refuse(sentence, "brackets", VisibleSpace.CannotHold, static c =>
            c is '(' or ')' || Characters.IsSpace(c)
        );
        if (
            Array.Find(sentence.Words, static token =>
                Unescape(BracketNames.Escape(token.Text)) != token.Text || token.Tag == EmptyElement
            ) is
            { } lost
        )
        {
            throw CorpusWriter.CannotWrite(lost, "brackets", "it would be read back as something else");
        }

        writer.WriteLine(
            $"(S {string.Join(" ", sentence.Words.Select(static token => $"({token.Tag} {BracketNames.Escape(CorpusWriter.WithVisibleSpaces(token, "brackets"))})"))})"
        );
    }

    private static string Unescape(string word) =>
        word switch
        {
            "-LCB-" => "{",
            "-RCB-" => "}",
            "-LSB-" => "[",
            "-RSB-" => "]",
            _ => word.Replace("-LRB-", "(").Replace("-RRB-", ")"),
        };
}
