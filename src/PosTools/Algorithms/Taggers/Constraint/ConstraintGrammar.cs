using System.Text.RegularExpressions;
using PosTools.Learning.Models;
using PosTools.Learning.Rules;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Taggers.Constraint;

/// <summary>Reads the LIST, SELECT and REMOVE lines of a constraint file. docs/rule-files.md describes them.</summary>
internal sealed class ConstraintGrammar(RuleText text, ModelHeader header)
{
    /// <summary>A word in quotes, a bracket, or a run of anything else.</summary>
    private static readonly Regex Item = new("\"\\S+\"(?=[\\s)]|$)|[()]|[^\\s()]+", RegexOptions.CultureInvariant);

    /// <summary>An offset, then C if the test is careful.</summary>
    private static readonly Regex Position = new(@"^([+-]?[0-9]{1,2})([Cc]?)$", RegexOptions.CultureInvariant);

    private readonly Dictionary<string, string[]> lists = new(StringComparer.OrdinalIgnoreCase);
    private int line;

    /// <exception cref="PosToolsException">A line is not valid.</exception>
    public List<ConstraintRule> Parse()
    {
        var rules = new List<ConstraintRule>();
        foreach ((int number, string keyword, string body) in text.Statements)
        {
            line = number;
            string[] items = [.. Item.Matches(body).Cast<Match>().Select(static match => match.Value)];
            if (keyword == "LIST" && items is [string name, "=", _, ..])
            {
                DefineList(name, items.Skip(2));
            }
            else if (keyword is "SELECT" or "REMOVE")
            {
                rules.Add(ParseRule(keyword, body, items));
            }
            else
            {
                throw Fault("a line is 'LIST name = ...', 'SELECT tags IF (...)' or 'REMOVE tags IF (...)'.");
            }
        }

        return rules;
    }

    private static bool Is(string item, string keyword) => item.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private static bool IsWord(string item) => item.Length > 2 && item[0] == '"' && item[item.Length - 1] == '"';

    private static bool IsTag(string item) => !IsWord(item) && item != ModelHeader.Start;

    private static string WordIn(string quoted)
    {
        string word = quoted.Substring(1, quoted.Length - 2);
        return WordForm.Normalize(word).ToLowerInvariant();
    }

    private void DefineList(string name, IEnumerable<string> items)
    {
        string[] members = [.. Expand(items)];
        foreach (string tag in members.Where(IsTag))
        {
            RequireKnownTag(tag);
        }

        lists[name] = members;
    }

    private ConstraintRule ParseRule(string keyword, string body, string[] items)
    {
        string[] written = [.. items.TakeWhile(static item => !Is(item, "IF"))];
        string[] targets = [.. Expand(written)];
        int firstTest = written.Length + 1;
        bool endsWithIf = items.Length == firstTest;
        if (written.Length == 0 || !Array.TrueForAll(targets, IsTag) || endsWithIf)
        {
            throw Fault($"{keyword} takes tags, then IF and tests such as (-1 DT).");
        }

        ContextTest[] tests = ParseTests(items, firstTest);
        return new ConstraintRule($"{keyword} {body}", Selects: keyword == "SELECT", TagsOf(targets), tests);
    }

    private ContextTest[] ParseTests(string[] items, int start)
    {
        var tests = new List<ContextTest>();
        int open = start;
        while (open < items.Length)
        {
            int close = Array.IndexOf(items, ")", open);
            if (items[open] != "(" || close < 0)
            {
                throw Fault($"a test stands in brackets, but here is '{items[open]}' with no pair.");
            }

            string[] inside = [.. items.Take(close).Skip(open + 1)];
            tests.Add(ParseTest(inside));
            open = close + 1;
        }

        return [.. tests];
    }

    private ContextTest ParseTest(string[] items)
    {
        bool isNegated = items.Length > 0 && Is(items[0], "NOT");
        string[] test = isNegated ? [.. items.Skip(1)] : items;
        Match position = test.Length >= 2 ? Position.Match(test[0]) : Match.Empty;
        if (!position.Success)
        {
            throw Fault("a test is a position and what to find there, such as (-1 DT), (1C NN) or (NOT 0 \"that\").");
        }

        int offset = int.Parse(position.Groups[1].Value, CultureInfo.InvariantCulture);
        bool isCareful = position.Groups[2].Length > 0;
        List<string> wanted = [.. Expand(test.Skip(1))];
        HashSet<int> tags = TagsOf(wanted);
        HashSet<string> words = [.. wanted.Where(IsWord).Select(WordIn)];
        bool acceptsEdge = wanted.Contains(ModelHeader.Start);
        return new ContextTest(offset, isCareful, isNegated, tags, words, acceptsEdge);
    }

    /// <summary>Replaces the name of each list with its members.</summary>
    private IEnumerable<string> Expand(IEnumerable<string> items) => items.SelectMany(MembersOf).Distinct();

    /// <summary>A tag wins over a list of the same name.</summary>
    private string[] MembersOf(string item)
    {
        bool isTagOfCorpus = header.IndexOf(item) >= 0;
        return !isTagOfCorpus && lists.TryGetValue(item, out string[]? members) ? members : [item];
    }

    private HashSet<int> TagsOf(IEnumerable<string> items)
    {
        var tags = new HashSet<int>();
        foreach (string name in items.Where(IsTag))
        {
            RequireKnownTag(name);

            // A tag that the corpus lacks is -1 here, which no word has.
            tags.Add(header.FindInAnyCase(name));
        }

        return tags;
    }

    /// <summary>
    /// A tag of the corpus's set that the corpus happens to lack is no mistake; any other unknown name is.
    /// </summary>
    private void RequireKnownTag(string name)
    {
        if (header.FindInAnyCase(name) < 0 && TagInfo.Find(name, header.TagSet) is null)
        {
            throw Fault($"'{name}' is neither a tag of the corpus nor a LIST.");
        }
    }

    private PosToolsException Fault(string cause) => text.Fault(line, cause);
}
