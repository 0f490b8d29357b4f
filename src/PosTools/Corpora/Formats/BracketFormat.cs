using PosTools.Text.Spelling;

namespace PosTools.Corpora.Formats;

/// <summary>Penn Treebank brackets. A sentence is written as a flat tree.</summary>
internal static class BracketFormat
{
    /// <summary>The tag of a trace, which is no word of the text.</summary>
    public const string EmptyElement = "-NONE-";

    public static void Write(Sentence sentence, TextWriter writer)
    {
        const string Format = "brackets";
        WordChecks.Refuse(sentence, Format, VisibleSpace.CannotHold, IsForbiddenInTag);
        if (Array.Find(sentence.Words, WouldChange) is { } lost)
        {
            throw WordChecks.CannotWrite(lost, Format, "it would be read back as something else");
        }

        var leaves = new List<string>();
        foreach (Token token in sentence.Words)
        {
            string word = BracketNames.Escape(WordChecks.WithVisibleSpaces(token, Format));
            leaves.Add($"({token.Tag} {word})");
        }

        writer.WriteLine($"(S {string.Join(" ", leaves)})");
    }

    public static string Unescape(string word) =>
        word switch
        {
            "-LCB-" => "{",
            "-RCB-" => "}",
            "-LSB-" => "[",
            "-RSB-" => "]",
            _ => word.Replace("-LRB-", "(").Replace("-RRB-", ")"),
        };

    private static bool IsForbiddenInTag(char c) => c is '(' or ')' || Characters.IsSpace(c);

    private static bool WouldChange(Token token) =>
        Unescape(BracketNames.Escape(token.Text)) != token.Text || token.Tag == EmptyElement;
}
