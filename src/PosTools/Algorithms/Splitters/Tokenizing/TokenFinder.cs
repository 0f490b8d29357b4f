using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.Tokens;

namespace PosTools.Algorithms.Splitters.Tokenizing;

/// <summary>
/// Finds the tokens of a text, from left to right: a perceptron says whether each piece joins the last.
/// </summary>
/// <param name="Lexicon">The treebank's words and their usual tags.</param>
/// <param name="Weights">For <see cref="JointFeatures"/>.</param>
/// <param name="InnerMarks">The marks that the treebank has inside longer tokens. Any other stands alone.</param>
internal sealed record TokenFinder(AmbiguityClasses Lexicon, FeatureWeights Weights, string InnerMarks)
{
    private const float Margin = 30;
    private const int WordsAhead = 3;

    public static TokenFinder Read(ModelReader reader)
    {
        var lexicon = AmbiguityClasses.Read(reader);
        var weights = FeatureWeights.Read(reader, classCount: 1);
        return new TokenFinder(lexicon, weights, InnerMarks: reader.Text());
    }

    public static TokenFinder Train(IReadOnlyList<Sentence> corpus, HeldOutClasses lexicons, ITrainingOptions options)
    {
        var ranker = new Ranker();
        var features = new FeatureList();
        for (int number = 0; number < corpus.Count; number++)
        {
            // A final period looks like an abbreviation's until the next sentence is seen, so its start comes along.
            IEnumerable<Token> following = corpus[(number + 1) % corpus.Count].Words.Take(WordsAhead);
            (SentenceBuffer runs, HashSet<int> starts) = RunsOf([.. corpus[number].Words, .. following]);
            List<Piece> pieces = Pieces.Of(runs, kept: null);
            var joints = new JointFeatures(pieces, lexicons.For(number));
            int first = 0;
            for (int next = 1; next < pieces.Count; next++)
            {
                bool startsToken = starts.Contains(pieces[next].Start);
                if (joints.MayJoin(first, next))
                {
                    joints.Describe(first, next, features);
                    ranker.AddQuestion(features, isYes: !startsToken);
                }

                first = startsToken ? next : first;
            }
        }

        FeatureWeights weights = ranker.Train(Margin, options.Seed, options.Cancellation);
        return new TokenFinder(lexicons.Whole, weights, InnerMarksOf(corpus));
    }

    public void Write(ModelWriter writer)
    {
        Lexicon.Write(writer);
        Weights.Write(writer);
        writer.Text(InnerMarks);
    }

    /// <summary>Adds the tokens of a stretch, in which each "word" is a run between spaces.</summary>
    /// <returns>Where each token starts in the stretch's characters.</returns>
    public List<int> Find(SentenceBuffer runs, KeptWords? kept, SentenceBuffer tokens)
    {
        List<Piece> pieces = Pieces.Of(runs, kept);
        var joints = new JointFeatures(pieces, Lexicon);
        var features = new FeatureList();
        var starts = new List<int>();
        int run = 0;
        int first = 0;
        for (int next = 1; next <= pieces.Count; next++)
        {
            bool mayJoin = next < pieces.Count && MayBeInner(pieces[next - 1]) && MayBeInner(pieces[next]);
            if (mayJoin && joints.MayJoin(first, next) && IsPlainJoint(runs, run, pieces[next].Start))
            {
                joints.Describe(first, next, features);
                if (Ranker.Score(Weights, features) > 0)
                {
                    continue;
                }
            }

            run = RunAt(runs, run, pieces[first].Start);
            tokens.AddPart(runs, run, pieces[first].Start, pieces[next - 1].End);
            starts.Add(pieces[first].Start);
            first = next;
        }

        return starts;
    }

    /// <summary>A token holds the very characters of the input, so it spans no line break and no wider gap.</summary>
    private static bool IsPlainJoint(SentenceBuffer runs, int from, int start)
    {
        int run = RunAt(runs, from, start);
        WordPlace place = runs.Places[run];
        if (place.Start != start)
        {
            return true;
        }

        WordPlace before = runs.Places[run - 1];
        return before.Line == place.Line && place.Offset - before.Offset == place.Start - before.Start;
    }

    private static bool IsMark(char c) => char.IsPunctuation(c) || char.IsSymbol(c);

    private static string InnerMarksOf(IEnumerable<Sentence> corpus)
    {
        IEnumerable<string> tokens = corpus
            .SelectMany(static sentence => WrittenToken.AllOf(sentence.Words))
            .Select(static token => WordForm.Normalize(token.Form));
        IEnumerable<char> inner = tokens.Where(static token => token.Length > 1).SelectMany(static token => token);
        return string.Concat(inner.Where(IsMark).Distinct());
    }

    private bool MayBeInner(Piece piece)
    {
        char first = WordForm.Normalize(piece.Text)[0];
        return !IsMark(first) || InnerMarks.Any(mark => mark == first);
    }

    private static int RunAt(SentenceBuffer runs, int from, int character)
    {
        int run = from;
        while (run + 1 < runs.Count && runs.Places[run + 1].Start <= character)
        {
            run++;
        }

        return run;
    }

    /// <summary>Some words' text as runs, and where each of their tokens starts there.</summary>
    private static (SentenceBuffer Runs, HashSet<int> Starts) RunsOf(Token[] words)
    {
        var text = new StringBuilder();
        HashSet<int> starts = [];
        foreach (WrittenToken token in WrittenToken.AllOf(words))
        {
            starts.Add(text.Length);
            string spaced = string.Concat(token.Form.Select(static c => Characters.IsSpace(c) ? ' ' : c));
            text.Append(string.Join(" ", spaced.Split([' '], StringSplitOptions.RemoveEmptyEntries)));
            text.Append(words[token.Last].SpaceAfter ? " " : string.Empty);
        }

        return (SentenceBuffer.Of(text.ToString().Split([' '], StringSplitOptions.RemoveEmptyEntries)), starts);
    }
}
