using PosTools.Text.English;

namespace PosTools.Analysis.Problems;

/// <summary>Turns tokens into words, so that a name which merely holds a cue is not taken for one.</summary>
internal static class WordJoiner
{
    private static readonly HashSet<string> Joints = ["-", "/", "#", ".", "_", "=", "::", "$", "@", "\\", "*"];
    private static readonly HashSet<string> Quotes = ["\"", "'", "`", "``", "''", "“", "”", "‘", "’", "*"];

    public static List<Word> Join(Token[] tokens)
    {
        var words = new List<Word>(tokens.Length);
        int start = 0;
        while (start < tokens.Length)
        {
            int end = EndOfWord(tokens, start);
            Add(words, WordOf(tokens, start, end));
            start = end;
        }

        return words;
    }

    /// <summary>Gives a cue file's phrase the forms that the words of a text get.</summary>
    public static string SpellOut(string phrase) =>
        Lower(phrase)
            .Replace("can't", "cannot")
            .Replace("couldn't", "cannot")
            .Replace("could not", "cannot")
            .Replace("can not", "cannot")
            .Replace("won't", "will not")
            .Replace("n't", " not");

    private static string Lower(string text) => text.ToLowerInvariant().Replace('’', '\'');

    private static int EndOfWord(Token[] tokens, int start)
    {
        int end = start + 1;
        if (!tokens[start].Text.Any(char.IsLetterOrDigit))
        {
            return end;
        }

        while (end + 1 < tokens.Length && !tokens[end - 1].SpaceAfter && !tokens[end].SpaceAfter)
        {
            string after = tokens[end + 1].Text;
            bool isJoint = Joints.Contains(tokens[end].Text) && after.Any(char.IsLetterOrDigit);
            bool isCall = tokens[end].Text == "(" && after == ")";
            if (!isJoint && !isCall)
            {
                break;
            }

            end += 2;
        }

        return end;
    }

    private static Word WordOf(Token[] tokens, int start, int end)
    {
        Token first = tokens[start];
        string text = first.Text;
        string? tag = first.UniversalTag;
        if (end > start + 1)
        {
            text = string.Concat(new ArraySegment<Token>(tokens, start, end - start).Select(static part => part.Text));
            tag = "NOUN";
        }

        string form = Lower(text) switch
        {
            "n't" => "not",
            "nt" when text == "nt" => "not",
            "cant" or "can't" or "couldnt" or "couldn't" => "cannot",
            string other when Grammar.FusedNegatives.Contains(other.Replace("'", string.Empty)) => "not",
            string other => other,
        };
        return new Word(text, form, tag, first) { SpaceAfter = tokens[end - 1].SpaceAfter };
    }

    private static void Add(List<Word> words, Word word)
    {
        int last = words.Count - 1;
        Word before = last < 0 ? Word.Edge : words[last];
        if (Quotes.Contains(word.Text))
        {
            if (last >= 0 && word.SpaceAfter)
            {
                words[last] = before with { SpaceAfter = true };
            }

            return;
        }

        if (word.Form == "not" && before.Form is "can" or "ca" or "could")
        {
            string space = before.SpaceAfter ? " " : string.Empty;
            words[last] = before with { Text = before.Text + space + word.Text, Form = "cannot", SpaceAfter = true };
            return;
        }

        if (word.Form == "not" && before.Form == "wo")
        {
            words[last] = before with { Form = "will" };
        }

        words.Add(word);
    }
}
