using System.Text.RegularExpressions;
using PosTools.Algorithms.Lemmatizers.EnglishLemmas;
using PosTools.Pipeline.Catalog;

namespace PosTools.Documents.Pdf;

/// <summary>
/// Joins lines, and decides whether a hyphen at a line's end belongs to its word. The best witness is how the document
/// spells the word elsewhere; the next best is whether the whole, or else both halves, are English words.
/// </summary>
internal sealed partial class Hyphenation(IEnumerable<string> lines)
{
    /// <summary>Words that more often begin another word than a compound.</summary>
    private static readonly HashSet<string> Prefixes =
    [
        .. "be com con counter de dis en ex for fore in inter mis out over per pre pro re sub super un under up".Split(
            ' '
        ),
    ];

    /// <summary>Words that more often end another word than a compound.</summary>
    private static readonly HashSet<string> Suffixes =
    [
        .. "able age al ally ant ate ed er es ful ing ion less ly ment ness or ship sion ted ting tion ware wise".Split(
            ' '
        ),
    ];

    private static readonly string[] OpenTags = ["NN", "NNS", "JJ", "RB", "VB", "VBZ", "VBG", "VBN"];

    private readonly Dictionary<string, int> counts = Count(lines);

    public string Join(IEnumerable<string> paragraph)
    {
        var text = new StringBuilder();
        string previous = "";
        foreach (string line in paragraph)
        {
            if (previous is [.., not ' ', '-'])
            {
                string joint = Joint(LastWord().Match(previous[..^1]).Value, FirstWord().Match(line).Value);
                text.Length--;
                text.Append(joint);
            }
            else if (
                previous is not ([] or [.., not ' ', '—'])
                && !(previous.EndsWith('/') && SplitsAddress(previous, line))
            )
            {
                text.Append(' ');
            }

            text.Append(line);
            previous = line;
        }

        return text.ToString();
    }

    private static Dictionary<string, int> Count(IEnumerable<string> lines)
    {
        var counts = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (Match word in lines.SelectMany(static line => Word().Matches(line)))
        {
            counts[word.Value] = counts.GetValueOrDefault(word.Value) + 1;
        }

        return counts;
    }

    /// <summary>Whether the word after a slash goes on with a path or a URL, rather than with the sentence.</summary>
    private static bool SplitsAddress(string previous, string line) =>
        previous.EndsWith("//", StringComparison.Ordinal)
        || line.Split(' ')[0].TrimEnd('.').IndexOfAny(['/', '.', '_']) >= 0;

    private static bool IsEnglish(string word)
    {
        string lower = word.ToLowerInvariant();
        LemmaModel lemmas = BuiltInModels.Lemmas;
        return Tagger.Default.Model.Knows(lower)
            || OpenTags.Any(tag => lemmas.IsKnownLemma(LemmaModel.ClassOf(tag), lemmas.LemmaOf(lower, tag)));
    }

    /// <summary>What stands between the two halves when they are on one line.</summary>
    private string Joint(string before, string after)
    {
        if (before.Length == 0 || after.Length == 0)
        {
            return "-";
        }

        int closed = counts.GetValueOrDefault(before + after);
        int hyphenated = counts.GetValueOrDefault($"{before}-{after}");
        if (closed + hyphenated > 0)
        {
            return closed >= hyphenated ? "" : "-";
        }

        string left = before.Split('-')[^1];
        string right = after.Split('-')[0];
        if (left.Length <= 1 || (char.IsUpper(right[0]) != char.IsUpper(left[^1])))
        {
            return "-";
        }

        if (IsEnglish(left + right))
        {
            return "";
        }

        // As in "short- and long-term".
        if (after is "and" or "or" && IsEnglish(left))
        {
            return "- ";
        }

        bool hasAffix = Prefixes.Contains(left.ToLowerInvariant()) || Suffixes.Contains(right.ToLowerInvariant());
        return !hasAffix && IsEnglish(left) && IsEnglish(right) ? "-" : "";
    }

    [GeneratedRegex(@"\p{L}+(-\p{L}+)*")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\p{L}+(-\p{L}+)*")]
    private static partial Regex FirstWord();

    [GeneratedRegex(@"\p{L}+(-\p{L}+)*$", RegexOptions.RightToLeft)]
    private static partial Regex LastWord();
}
