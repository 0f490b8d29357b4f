using PosTools.Reading.Tables;
using PosTools.Text.Spelling;

namespace PosTools.Corpora.Formats;

/// <summary>Refuses, by name, a word or tag that a format could not give back unchanged.</summary>
internal static class WordChecks
{
    /// <summary>Throws for the first token that the format cannot hold.</summary>
    /// <param name="sentence">What is about to be written.</param>
    /// <param name="format">The format's name, for the message.</param>
    /// <param name="notInWord">Tests for a character that the format cannot hold in a word.</param>
    /// <param name="notInTag">Likewise in a tag.</param>
    public static void Refuse(Sentence sentence, string format, Func<char, bool> notInWord, Func<char, bool> notInTag)
    {
        foreach (Token token in sentence.Words)
        {
            if (token.Text.Length == 0 || token.Tag.Length == 0 || DelimitedTable.Trim(token.Text) != token.Text)
            {
                throw CannotWrite(token, format, "it is empty or has white space at an end");
            }

            char? forbidden = Find(token.Text, notInWord)
                ?? Find(token.Tag, notInTag)
                ?? Find(token.Text, IsInNoFormat)
                ?? Find(token.Tag, IsInNoFormat);
            if (forbidden is char c)
            {
                string name = c == ' ' ? "a space" : Invariant($"U+{(int)c:X4}");
                throw CannotWrite(token, format, $"the format cannot hold {name} there");
            }
        }
    }

    /// <summary>The word for a format that parts items at spaces: see <see cref="VisibleSpace"/>.</summary>
    public static string WithVisibleSpaces(Token token, string format)
    {
        if (VisibleSpace.Read(token.Text) != token.Text)
        {
            throw CannotWrite(token, format, $"its {VisibleSpace.OpenBox} would be read back as a space");
        }

        return VisibleSpace.Show(token.Text);
    }

    public static PosToolsException CannotWrite(Token token, string format, string cause)
    {
        string place = Invariant($"sentence {token.Sentence}, word {token.Index}");
        return new PosToolsException(
            $"Cannot write '{token.Text}' with the tag {token.Tag} ({place}) as {format}: {cause}."
        );
    }

    /// <summary>Reading drops colour codes, and takes NULs for a sign of another encoding.</summary>
    private static bool IsInNoFormat(char c) => c is Characters.Escape or '\0';

    private static char? Find(string text, Func<char, bool> test)
    {
        foreach (char c in text)
        {
            if (test(c))
            {
                return c;
            }
        }

        return null;
    }
}
