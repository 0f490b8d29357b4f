using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;
using PosTools.Text.Spelling;
using PosTools.Text.Tokens;

namespace PosTools.Algorithms.Splitters.Tokenizing;

/// <summary>
/// Tells which tokens stand for several words. The candidates are what the treebank did with that very token, and the
/// rules that it applied to several; a perceptron picks one or none.
/// </summary>
internal sealed class MultiwordModel
{
    private const float Margin = 30;

    /// <summary>A rule is believed once it has explained this many different tokens.</summary>
    private const int LeastTokensForRule = 2;

    private const int LongestToken = 64;

    private readonly Expansion[] expansions;
    private readonly ILookup<string, Expansion> wholeByToken;
    private readonly Expansion[] rules;
    private FeatureWeights weights = FeatureWeights.From([], smallest: 0);

    private MultiwordModel(Expansion[] expansions)
    {
        this.expansions = expansions;
        wholeByToken = expansions.Where(static found => !found.HasHost).ToLookup(static found => found.CutStart);
        rules = Array.FindAll(expansions, static found => found.HasHost);
    }

    public bool IsEmpty => expansions.Length == 0;

    public static MultiwordModel Read(ModelReader reader)
    {
        Expansion[] expansions = [.. reader.List(() => Expansion.Read(reader))];
        return new MultiwordModel(expansions) { weights = FeatureWeights.Read(reader, classCount: 1) };
    }

    public static MultiwordModel Train(
        IReadOnlyList<Sentence> corpus,
        HeldOutClasses lexicons,
        ITrainingOptions options
    )
    {
        List<Example[]> sentences = [.. corpus.Select(ExamplesOf)];
        var model = new MultiwordModel(ExpansionsOf(sentences.SelectMany(static sentence => sentence)));
        var ranker = new Ranker();
        for (int number = 0; number < sentences.Count; number++)
        {
            model.AddChoices(ranker, sentences[number], lexicons.For(number));
        }

        model.weights = ranker.Train(Margin, options.Seed, options.Cancellation);
        return model;
    }

    public void Write(ModelWriter writer)
    {
        writer.List(expansions, expansion => expansion.Write(writer));
        weights.Write(writer);
    }

    /// <summary>For each normalised token of a sentence, its words; null for one that is a word itself.</summary>
    public string[]?[] Expand(string[] tokens, AmbiguityClasses lexicon)
    {
        var context = new ExpansionFeatures(Array.ConvertAll(tokens, WordForm.Simplify), lexicon);
        var features = new FeatureList();
        string[]?[] words = new string[tokens.Length][];
        for (int i = 0; i < tokens.Length; i++)
        {
            string lowerCase = tokens[i].ToLowerInvariant();
            float bestScore = 0;
            foreach (Expansion candidate in CandidatesFor(lowerCase))
            {
                context.Describe(i, candidate, lowerCase, features);
                float score = Ranker.Score(weights, features);
                if (score > bestScore)
                {
                    bestScore = score;
                    words[i] = InCaseOf(tokens[i], candidate.Apply(lowerCase));
                }
            }
        }

        return words;
    }

    private static string Lowered(string form) => WordForm.Normalize(form).ToLowerInvariant();

    private static Example[] ExamplesOf(Sentence sentence)
    {
        Example ExampleOf(WrittenToken token)
        {
            IEnumerable<Token> words = sentence.Words.Skip(token.First).Take(token.Count);
            return new Example(Lowered(token.Form), [.. words.Select(static word => Lowered(word.Text))]);
        }

        return [.. WrittenToken.AllOf(sentence.Words).Select(ExampleOf)];
    }

    private static Expansion[] ExpansionsOf(IEnumerable<Example> examples)
    {
        List<Example> distinct =
        [
            .. examples
                .Where(static example => example.Words.Length > 1 && example.Token.Length <= LongestToken)
                .GroupBy(static example => Expansion.Whole(example.Token, example.Words))
                .Select(static same => same.First()),
        ];
        var expansions = new List<Expansion>();
        foreach (IGrouping<Expansion?, Example> explained in distinct.GroupBy(RuleOf))
        {
            bool isBelieved = explained.Key is not null && explained.Count() >= LeastTokensForRule;
            IEnumerable<Expansion> wholes = explained.Select(static seen => Expansion.Whole(seen.Token, seen.Words));
            expansions.AddRange(isBelieved ? [explained.Key!] : wholes);
        }

        return [.. expansions];
    }

    private static Expansion? RuleOf(Example example) => Expansion.WithHost(example.Token, example.Words);

    /// <summary>Words that spell the token keep its letters. Others follow its capitals.</summary>
    private static string[] InCaseOf(string token, string[] words)
    {
        if (string.Concat(words).Equals(token, StringComparison.OrdinalIgnoreCase))
        {
            int start = 0;
            for (int i = 0; i < words.Length; i++)
            {
                words[i] = token.Substring(start, words[i].Length);
                start += words[i].Length;
            }
        }
        else if (token.Length > 1 && token.Any(char.IsUpper) && !token.Any(char.IsLower))
        {
            words = Array.ConvertAll(words, static word => word.ToUpperInvariant());
        }
        else if (char.IsUpper(token[0]) && words[0].Length > 0)
        {
            words[0] = char.ToUpperInvariant(words[0][0]) + words[0].Substring(1);
        }

        return words;
    }

    private IEnumerable<Expansion> CandidatesFor(string lowerCase) =>
        wholeByToken[lowerCase].Concat(rules.Where(rule => rule.Fits(lowerCase)));

    private void AddChoices(Ranker ranker, Example[] sentence, AmbiguityClasses lexicon)
    {
        string[] simplified = Array.ConvertAll(sentence, static example => WordForm.Simplify(example.Token));
        var context = new ExpansionFeatures(simplified, lexicon);
        var features = new FeatureList();
        for (int i = 0; i < sentence.Length; i++)
        {
            (string token, string[] words) = sentence[i];

            // The first choice, with no features, leaves the token as it is.
            List<uint[]> choices =
            [
                [],
            ];
            int right = 0;
            foreach (Expansion candidate in CandidatesFor(token))
            {
                bool isRight = candidate.Apply(token).SequenceEqual(words);
                if (isRight && right > 0)
                {
                    continue;
                }

                right = isRight ? choices.Count : right;
                context.Describe(i, candidate, token, features);
                choices.Add(features.ToArray());
            }

            ranker.Add([.. choices], right);
        }
    }

    private sealed record Example(string Token, string[] Words);
}
