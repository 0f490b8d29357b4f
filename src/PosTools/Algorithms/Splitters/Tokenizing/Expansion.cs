using PosTools.Infrastructure.Storage;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Splitters.Tokenizing;

/// <summary>
/// How a lower-case token becomes several words. One of them is the host, which keeps the middle of the token:
/// "dámelo" loses "melo" and its accent, and "me" and "lo" follow. With no host, the whole token is replaced.
/// </summary>
/// <param name="CutStart">What the token loses at its start.</param>
/// <param name="CutEnd">And at its end.</param>
/// <param name="Result">The words with tabs between, and <see cref="Host"/> where the middle goes.</param>
/// <param name="DropsAccents">Whether the middle loses its accents.</param>
internal sealed record Expansion(string CutStart, string CutEnd, string Result, bool DropsAccents)
{
    private const string Host = "\n";
    private const char Between = '\t';
    private const int ShortestHost = 2;

    public bool HasHost => Result.Contains(Host);

    /// <summary>Tells it from every other expansion.</summary>
    public string Key => $"{CutStart} {CutEnd} {Result} {DropsAccents}";

    public static Expansion Whole(string token, string[] words) =>
        new(token, string.Empty, string.Join(Between.ToString(), words), DropsAccents: false);

    /// <summary>The rule that keeps most of the token; null if none keeps enough.</summary>
    public static Expansion? WithHost(string token, string[] words)
    {
        Expansion? best = null;
        int longest = ShortestHost - 1;
        foreach (bool dropsAccents in new[] { false, true })
        {
            string source = dropsAccents ? WithoutAccents(token) : token;
            for (int host = 0; host < words.Length; host++)
            {
                (int inToken, int inWord, int length) = CommonPart.Longest(source, words[host]);
                if (length > longest)
                {
                    string[] result = [.. words];
                    result[host] = words[host].Remove(inWord, length).Insert(inWord, Host);
                    string joined = string.Join(Between.ToString(), result);
                    best = new(token.Substring(0, inToken), token.Substring(inToken + length), joined, dropsAccents);
                    longest = length;
                }
            }
        }

        return best;
    }

    public static Expansion Read(ModelReader reader)
    {
        Expansion read = new(CutStart: reader.Text(), CutEnd: reader.Text(), Result: reader.Text(), reader.Flag());
        reader.Require(!read.Result.Split(Between).Contains(string.Empty), "a multiword token has an empty word");
        return read;
    }

    public void Write(ModelWriter writer)
    {
        writer.Text(CutStart);
        writer.Text(CutEnd);
        writer.Text(Result);
        writer.Flag(DropsAccents);
    }

    public bool Fits(string token) =>
        token.Length >= CutStart.Length + CutEnd.Length + ShortestHost
        && token.StartsWith(CutStart, StringComparison.Ordinal)
        && token.EndsWith(CutEnd, StringComparison.Ordinal);

    /// <summary>What stays of a token that it fits, in any letter case.</summary>
    public string MiddleOf(string token)
    {
        string middle = token.Substring(CutStart.Length, token.Length - CutStart.Length - CutEnd.Length);
        return DropsAccents ? WithoutAccents(middle) : middle;
    }

    public string[] Apply(string token) => (HasHost ? Result.Replace(Host, MiddleOf(token)) : Result).Split(Between);

    /// <summary>The word that keeps the middle.</summary>
    public string HostOf(string token) =>
        Result.Split(Between).First(static word => word.Contains(Host)).Replace(Host, MiddleOf(token));

    /// <summary>
    /// Letter for letter, so that the length stays. A tilde makes a letter of its own, and stays too.
    /// </summary>
    private static string WithoutAccents(string text)
    {
        static char Bare(char c)
        {
            string parts = char.IsLetter(c) ? Accents.Decompose(c.ToString()) : string.Empty;
            return parts is [char letter, '\u0300' or '\u0301' or '\u0302'] ? letter : c;
        }

        return string.Concat(text.Select(Bare));
    }
}
