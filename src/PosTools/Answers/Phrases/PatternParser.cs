using PosTools.Ground.Checks;
using PosTools.Words.Spelling;

namespace PosTools.Answers.Phrases;

/// <summary>
/// Reads the phrase language by recursive descent:
/// choice = sequence ('|' sequence)*; sequence = repeat+; repeat = ('(' choice ')' | test ('&amp;' test)*) ('*' | '+' | '?' | '{m,n}')?
/// </summary>
internal sealed class PatternParser(string pattern)
{
    private readonly PatternAutomaton automaton = new();
    private int at;
    private int depth;

    public PatternAutomaton Parse()
    {
        PatternPart whole =
            pattern.Length <= Limits.ExpressionCharacters
                ? Choice()
                : throw Fault(Invariant($"the pattern is longer than {Limits.ExpressionCharacters:N0} characters"));
        return at == pattern.Length ? automaton.Finish(whole) : throw Fault($"'{pattern[at]}' has no '(' before it");
    }

    private static bool IsTagCharacter(char c) => char.IsLetterOrDigit(c) || c is '$' or '-';

    private static Func<Token, bool> HasTag(string wanted)
    {
        bool isPrefix = wanted.Length > 1 && wanted[wanted.Length - 1] == '*';
        string text = isPrefix ? wanted.Substring(0, wanted.Length - 1) : wanted;
        bool Fits(string? tag) =>
            tag is not null
            && (
                isPrefix
                    ? tag.StartsWith(text, StringComparison.OrdinalIgnoreCase)
                    : tag.Equals(text, StringComparison.OrdinalIgnoreCase)
            );
        return token => Fits(token.UniversalTag) || Fits(token.NativeTag) || Fits(token.Tag);
    }

    private static Func<Token, bool> HasText(string wanted, Func<Token, string?> property) =>
        token =>
            property(token) is { } text && WordForm.Normalize(text).Equals(wanted, StringComparison.OrdinalIgnoreCase);

    private char Peek()
    {
        while (at < pattern.Length && char.IsWhiteSpace(pattern[at]))
        {
            at++;
        }

        return at < pattern.Length ? pattern[at] : '\0';
    }

    private bool Take(char wanted) => Peek() == wanted && at < pattern.Length && ++at > 0;

    private PatternPart Choice()
    {
        PatternPart part = Sequence();
        while (Take('|'))
        {
            part = PatternAutomaton.Either(part, Sequence());
        }

        return part;
    }

    private PatternPart Sequence()
    {
        PatternPart part = Repeat();
        while (Peek() is not ('|' or ')') && at < pattern.Length)
        {
            part = automaton.Then(part, Repeat());
        }

        return part;
    }

    private PatternPart Repeat()
    {
        int start = at;
        PatternPart part = Unit();
        (int least, int? most) =
            Take('*') ? (0, null)
            : Take('+') ? (1, null)
            : Take('?') ? (0, 1)
            : Peek() == '{' ? Counts()
            : (1, 1);

        // Each further copy needs states of its own, so its text is read again.
        (int end, PatternPart? whole) = (at, null);
        for (int copy = 1, copies = most ?? Math.Max(1, least); copy <= copies; copy++)
        {
            if (copy > 1)
            {
                at = start;
                part = Unit();
            }

            if (most is null && copy == copies)
            {
                automaton.Link(part, part);
            }

            part = copy > least ? part with { MayBeEmpty = true } : part;
            whole = whole is null ? part : automaton.Then(whole, part);
        }

        at = end;
        return whole ?? part;
    }

    private (int, int?) Counts()
    {
        int start = at;
        string[] numbers = Enclosed('}').Split(',');
        static int? Number(string text) =>
            int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
        (int? least, int? most) = (Number(numbers[0]), Number(numbers[numbers.Length - 1]));
        bool isOpen = numbers is [_, string last] && last.Trim().Length == 0;
        return numbers.Length <= 2 && least is { } count && (isOpen || most >= Math.Max(1, count))
            ? (count, most)
            : throw Fault("a count is {n}, {m,} or {m,n}, with n at least 1 and at least m", start);
    }

    private PatternPart Unit()
    {
        if (Take('('))
        {
            int open = at - 1;
            PatternPart inner =
                ++depth <= Limits.PatternNesting
                    ? Choice()
                    : throw Fault(Invariant($"brackets nest more than {Limits.PatternNesting} deep"), open);
            depth--;
            return Take(')') ? inner : throw Fault("this '(' is never closed", open);
        }

        List<Func<Token, bool>> all = [Test()];
        while (Take('&'))
        {
            all.Add(Test());
        }

        return automaton.Size < Limits.PatternTests
            ? automaton.Test(all.Count == 1 ? all[0] : token => all.TrueForAll(test => test(token)))
            : throw Fault(Invariant($"the pattern has more than {Limits.PatternTests} tests, counting repeats"));
    }

    private Func<Token, bool> Test()
    {
        bool isNegated = Take('!');
        char first = Peek();
        Func<Token, bool> test = first switch
        {
            '"' or '\'' => HasText(WordForm.Normalize(Enclosed(first)), static token => token.Text),
            '[' => HasText(WordForm.Normalize(Enclosed(']')), static token => token.Lemma),
            '<' => HasTag(Enclosed('>')),
            '_' when Take('_') => static _ => true,
            _ when IsTagCharacter(first) => HasTag(BareTag()),
            _ => throw Fault(
                $"expected a tag, \"word\", [lemma], _ or '(' but found {(at < pattern.Length ? $"'{first}'" : "the end")}"
            ),
        };
        return isNegated ? token => !test(token) : test;
    }

    private string BareTag()
    {
        int start = at;
        while (at < pattern.Length && IsTagCharacter(pattern[at]))
        {
            at++;
        }

        return pattern.Substring(start, at - start);
    }

    private string Enclosed(char closer)
    {
        int end = pattern.IndexOf(closer, Math.Min(at + 2, pattern.Length));
        string text =
            end >= 0
                ? pattern.Substring(at + 1, end - at - 1)
                : throw Fault($"this {pattern[at]} is empty or never closed");
        at = end + 1;
        return text;
    }

    private PosToolsException Fault(string cause, int? position = null) =>
        new(
            Invariant(
                $"Bad pattern at position {(position ?? at) + 1}: {cause}. The pattern is: {WordForm.Prefix(pattern, 200)}"
            )
        );
}
