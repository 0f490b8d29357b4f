using PosTools.Text.English;
using PosTools.Text.Spelling;

namespace PosTools.Analysis.Messages;

/// <summary>
/// Ranks words by their tags. Each is tagged alone: a tag that changed with the values round it would split a group.
/// </summary>
internal sealed class WordRanker
{
    private const int MostRemembered = 20_000;

    private readonly Dictionary<string, WordRank> _ranks = new(StringComparer.Ordinal);

    public WordRank Of(string word)
    {
        if (_ranks.TryGetValue(word, out WordRank rank))
        {
            return rank;
        }

        if (_ranks.Count >= MostRemembered)
        {
            _ranks.Clear();
        }

        return _ranks[word] = Rank(word);
    }

    private static WordRank Rank(string word)
    {
        if (HttpStatuses.IsClass(new TextSlice(word)))
        {
            return WordRank.Outcome;
        }

        string head = LastPart(word);
        bool isCompound = head.Length < word.Length;
        bool isQualified = word.Contains('.');
        bool namesFault =
            word.EndsWith("Exception", StringComparison.Ordinal) || word.EndsWith("Error", StringComparison.Ordinal);
        bool isMember = word.EndsWith("." + head, StringComparison.Ordinal) && char.IsUpper(head[0]);
        if (namesFault || ((isMember || !isQualified) && MessageWords.Outcomes.Contains(new TextSlice(head))))
        {
            return WordRank.Outcome;
        }

        if (isQualified)
        {
            return head.Any(char.IsLower) ? WordRank.Proper : WordRank.Identifier;
        }

        WordRank rank = ByTags(head.ToLowerInvariant());
        if (rank == WordRank.Predicate)
        {
            return rank;
        }

        if (word.Skip(1).Any(char.IsUpper))
        {
            return WordRank.Identifier;
        }

        return isCompound ? WordRank.Noun : rank;
    }

    /// <summary>What follows the last joining mark or hump, as <c>Failed</c> in <c>loginFailed</c>.</summary>
    private static string LastPart(string word)
    {
        int end = word.Length;
        while (end > 1 && !char.IsLetter(word[end - 1]))
        {
            end--;
        }

        int start = end - 1;
        while (start > 0 && (char.IsLetter(word[start - 1]) || word[start - 1] == '\''))
        {
            if (char.IsUpper(word[start]) && char.IsLower(word[start - 1]))
            {
                break;
            }

            start--;
        }

        return word.Substring(start, end - start);
    }

    private static WordRank ByTags(string lower)
    {
        string tag = TagOf(lower);
        if (tag.StartsWith("NNP", StringComparison.Ordinal))
        {
            return WordRank.Proper;
        }

        if (tag is "NN" or "NNS" or "VB" or "FW" or "UH" or "ADD" or "GW" or "LS" or "SYM" or "NFP")
        {
            return WordRank.Noun;
        }

        // "ahmed" and "kelly" end as a verb and an adverb do, but a capital shows that the tagger knows neither.
        string capitalized = char.ToUpperInvariant(lower[0]) + lower.Substring(1);
        return TagOf(capitalized) == "NNP" ? WordRank.Noun : WordRank.Predicate;
    }

    private static string TagOf(string word) => Tagger.Default.TagWords([word]).Tokens[0].Tag;
}
