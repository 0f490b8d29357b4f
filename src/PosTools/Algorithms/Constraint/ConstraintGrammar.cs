using System.Text.RegularExpressions;
using PosTools.Parts.Models;
using PosTools.Parts.Rules;
using PosTools.Words.Spelling;

namespace PosTools.Algorithms.Constraint;

/// <summary>Reads the LIST, SELECT and REMOVE lines of a constraint file. docs/rule-files.md describes them.</summary>
internal sealed class ConstraintGrammar(RuleText text, ModelHeader header)
{
    private static readonly Regex Item = new("\"\\S+\"(?=[\\s)]|$)|[()]|[^\\s()]+", RegexOptions.CultureInvariant);
    private static readonly Regex Position = new(@"^([+-]?[0-9]{1,2})([Cc]?)$", RegexOptions.CultureInvariant);

    private readonly Dictionary<string, string[]> lists = new(StringComparer.OrdinalIgnoreCase);
    private int line;

    public List<ConstraintRule> Parse()
    {
        var rules = new List<ConstraintRule>();
        foreach ((int number, string keyword, string body) in text.Statements)
        {
            line = number;
            string[] items = [.. Item.Matches(body).Cast<Match>().Select(static match => match.Value)];
            if (keyword == "LIST" && items is [string name, "=", _, ..])
            {
                lists[name] = [.. Expand(items.Skip(2))];
                TagsOf(lists[name]);
            }
            else
            {
                rules.Add(
                    keyword is "SELECT" or "REMOVE"
                        ? ParseRule(keyword, body, items)
                        : throw Fault("a line is 'LIST name = ...', 'SELECT tags IF (...)' or 'REMOVE tags IF (...)'.")
                );
            }
        }

        return rules;
    }

    private static bool Is(string item, string keyword) => item.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private static bool IsWord(string item) => item.Length > 2 && item[0] == '"' && item[item.Length - 1] == '"';

    private ConstraintRule ParseRule(string keyword, string body, string[] items)
    {
        string[] targets = [.. items.TakeWhile(static item => !Is(item, "IF"))];
        if (
            targets.Length == 0
            || Expand(targets).Any(static item => IsWord(item) || item == ModelHeader.Start)
            || items.Length == targets.Length + 1
        )
        {
            throw Fault($"{keyword} takes tags, then IF and tests such as (-1 DT).");
        }

        var tests = new List<ContextTest>();
        for (int open = targets.Length + 1; open < items.Length; )
        {
            int close = Array.IndexOf(items, ")", open);
            tests.Add(
                items[open] == "(" && close > 0
                    ? ParseTest([.. items.Take(close).Skip(open + 1)])
                    : throw Fault($"a test stands in brackets, but here is '{items[open]}' with no pair.")
            );
            open = close + 1;
        }

        return new ConstraintRule($"{keyword} {body}", keyword == "SELECT", TagsOf(Expand(targets)), [.. tests]);
    }

    private ContextTest ParseTest(string[] items)
    {
        int at = items.Length > 0 && Is(items[0], "NOT") ? 1 : 0;
        if (items.Length < at + 2 || Position.Match(items[at]) is not { Success: true } position)
        {
            throw Fault("a test is a position and what to find there, such as (-1 DT), (1C NN) or (NOT 0 \"that\").");
        }

        List<string> wanted = [.. Expand(items.Skip(at + 1))];
        return new ContextTest(
            int.Parse(position.Groups[1].Value, CultureInfo.InvariantCulture),
            position.Groups[2].Length > 0,
            at == 1,
            TagsOf(wanted),
            [
                .. wanted
                    .Where(IsWord)
                    .Select(static word => WordForm.Normalize(word.Substring(1, word.Length - 2)).ToLowerInvariant()),
            ],
            wanted.Contains(ModelHeader.Start)
        );
    }

    private IEnumerable<string> Expand(IEnumerable<string> items) =>
        items
            .SelectMany(item =>
                header.IndexOf(item) < 0 && lists.TryGetValue(item, out string[]? members) ? members : [item]
            )
            .Distinct();

    /// <summary>A tag of the corpus's set that the corpus happens to lack is no mistake; any other unknown name is.</summary>
    private HashSet<int> TagsOf(IEnumerable<string> items) =>
        [
            .. items
                .Where(static item => !IsWord(item) && item != ModelHeader.Start)
                .Select(item =>
                    header.FindInAnyCase(item) is >= 0 and int tag ? tag
                    : TagInfo.Find(item, header.TagSet) is null
                        ? throw Fault($"'{item}' is neither a tag of the corpus nor a LIST.")
                    : -1
                ),
        ];

    private PosToolsException Fault(string cause) => text.Fault(line, cause);
}
