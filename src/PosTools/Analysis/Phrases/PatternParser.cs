using PosTools.Infrastructure.Checks;
using PosTools.Text.Spelling;

namespace PosTools.Analysis.Phrases;

/// <summary>
/// Reads the phrase language by recursive descent:
/// <code>
/// choice   = sequence ('|' sequence)*
/// sequence = repeat+
/// repeat   = unit ('*' | '+' | '?' | '{m,n}')?
/// unit     = '(' choice ')' | test ('&amp;' test)*
/// </code>
/// </summary>
internal sealed class PatternParser(string pattern)
{
    private const int LongestQuotedPattern = 200;

    private readonly PatternAutomaton automaton = new();
    private int at;
    private int depth;

    /// <summary>The tags and kinds read so far that stand in no brackets.</summary>
    public List<string> BareNames { get; } = [];

    private bool IsAtEnd => at >= pattern.Length;

    public PatternAutomaton Parse()
    {
        if (pattern.Length > Limits.ExpressionCharacters)
        {
            throw Fault(Invariant($"the pattern is longer than {Limits.ExpressionCharacters:N0} characters"));
        }

        PatternPart whole = Choice();
        if (!IsAtEnd)
        {
            throw Fault($"'{pattern[at]}' has no '(' before it");
        }

        automaton.Finish(whole);
        return automaton;
    }

    private static bool IsTagCharacter(char c) => char.IsLetterOrDigit(c) || c is '$' or '-';

    private static int? ToNumber(string text) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;

    /// <summary>Skips white space, and gives the next character without taking it.</summary>
    private char Peek()
    {
        while (!IsAtEnd && char.IsWhiteSpace(pattern[at]))
        {
            at++;
        }

        return IsAtEnd ? '\0' : pattern[at];
    }

    private bool Take(char wanted)
    {
        if (Peek() != wanted)
        {
            return false;
        }

        at++;
        return true;
    }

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
        while (Peek() is not ('|' or ')') && !IsAtEnd)
        {
            part = automaton.Then(part, Repeat());
        }

        return part;
    }

    private PatternPart Repeat()
    {
        int start = at;
        PatternPart part = Unit();
        Repeats repeats = Quantifier();
        int end = at;

        int copies = repeats.Most ?? Math.Max(1, repeats.Least);
        PatternPart whole = part;
        for (int copy = 1; copy <= copies; copy++)
        {
            // Each further copy needs states of its own, so its text is read again.
            if (copy > 1)
            {
                at = start;
                part = Unit();
            }

            // With no upper bound, the last copy loops.
            if (repeats.Most is null && copy == copies)
            {
                automaton.Link(part, part);
            }

            if (copy > repeats.Least)
            {
                part = part with { MayBeEmpty = true };
            }

            whole = copy == 1 ? part : automaton.Then(whole, part);
        }

        at = end;
        return whole;
    }

    private Repeats Quantifier()
    {
        if (Take('*'))
        {
            return new Repeats(Least: 0, Most: null);
        }

        if (Take('+'))
        {
            return new Repeats(Least: 1, Most: null);
        }

        if (Take('?'))
        {
            return new Repeats(Least: 0, Most: 1);
        }

        return Peek() == '{' ? Counts() : new Repeats(Least: 1, Most: 1);
    }

    private Repeats Counts()
    {
        int start = at;
        string[] numbers = Enclosed('}').Split(',');
        if (numbers.Length <= 2 && ToNumber(numbers[0]) is int least)
        {
            string last = numbers[numbers.Length - 1];
            int? most = ToNumber(last);
            bool isOpen = last.Trim().Length == 0;
            if (isOpen || most >= Math.Max(1, least))
            {
                return new Repeats(least, most);
            }
        }

        throw Fault("a count is {n}, {m,} or {m,n}, with n at least 1 and at least m", start);
    }

    private PatternPart Unit() => Take('(') ? Group() : OneWord();

    /// <summary>What follows an opening bracket.</summary>
    private PatternPart Group()
    {
        int open = at - 1;
        if (depth >= Limits.PatternNesting)
        {
            throw Fault(Invariant($"brackets nest more than {Limits.PatternNesting} deep"), open);
        }

        depth++;
        PatternPart inner = Choice();
        depth--;
        if (!Take(')'))
        {
            throw Fault("this '(' is never closed", open);
        }

        return inner;
    }

    private PatternPart OneWord()
    {
        List<Func<Token, bool>> tests = [Test()];
        while (Take('&'))
        {
            tests.Add(Test());
        }

        if (automaton.Size >= Limits.PatternTests)
        {
            throw Fault(Invariant($"the pattern has more than {Limits.PatternTests} tests, counting repeats"));
        }

        return automaton.Test(WordTests.All(tests));
    }

    private Func<Token, bool> Test() => Take('!') ? WordTests.Not(PlainTest()) : PlainTest();

    private Func<Token, bool> PlainTest()
    {
        if (Take('_'))
        {
            return static _ => true;
        }

        char first = Peek();
        return first switch
        {
            '"' or '\'' => WordTests.HasText(Enclosed(first)),
            '[' => WordTests.AnyOf(Enclosed(']'), WordTests.HasLemma),
            '<' => WordTests.AnyOf(Enclosed('>'), WordTests.HasTag),
            _ when IsTagCharacter(first) => WordTests.HasTagOrKind(BareName()),
            _ => throw NoTestHere(),
        };
    }

    private string BareName()
    {
        int start = at;
        while (!IsAtEnd && IsTagCharacter(pattern[at]))
        {
            at++;
        }

        string name = pattern.Substring(start, at - start);
        BareNames.Add(name);
        return name;
    }

    /// <summary>
    /// The text between the opener that comes next and its closer. Its first character may be the closer itself.
    /// </summary>
    private string Enclosed(char closer)
    {
        int start = at + 1;
        int end = pattern.IndexOf(closer, Math.Min(start + 1, pattern.Length));
        if (end < 0)
        {
            throw Fault($"this {pattern[at]} is empty or never closed");
        }

        at = end + 1;
        return pattern.Substring(start, end - start);
    }

    private PosToolsException NoTestHere()
    {
        string found = IsAtEnd ? "the end" : $"'{pattern[at]}'";
        return Fault($"expected a tag, \"word\", [lemma], _ or '(' but found {found}");
    }

    private PosToolsException Fault(string cause) => Fault(cause, at);

    private PosToolsException Fault(string cause, int index)
    {
        string quoted = WordForm.Prefix(pattern, LongestQuotedPattern);
        return new PosToolsException(
            Invariant($"Bad pattern at position {index + 1}: {cause}. The pattern is: {quoted}")
        );
    }

    /// <summary>How often a unit may occur. With no most, there is no limit.</summary>
    private readonly record struct Repeats(int Least, int? Most);
}
