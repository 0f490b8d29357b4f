namespace PosTools;

/// <summary>How to score.</summary>
public sealed class EvaluationOptions
{
    /// <summary>The set to compare tags in; by default the finest that both sides can give.</summary>
    public TagSet? TagSet { get; set; }

    /// <summary>Whether the tagger gets the raw text, and must find the words and sentences itself.</summary>
    public bool FromText { get; set; }

    /// <summary>Receives warnings, such as that a gold tag is unknown.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Stops the work.</summary>
    public CancellationToken Cancellation { get; set; }
}

/// <summary>Scores taggers against a gold corpus.</summary>
public static class Evaluator
{
    /// <summary>Tags the corpus and scores the result.</summary>
    public static AccuracyReport Measure(IEnumerable<Sentence> gold, Tagger tagger, EvaluationOptions? options = null)
    {
        options ??= new EvaluationOptions();
        List<Sentence> sentences = [.. Guard.NotNull(gold)];
        ModelHeader model = Guard.NotNull(tagger).Model.Header;
        TagSet set = CommonTagSet.Choose(sentences, model.TagSet, model.Tags, hasUniversal: false, tagger.Name, options.TagSet);
        var tagging = new TaggingOptions { TagSet = Annotator.CanGive(model.TagSet, set) ? set : null, Cancellation = options.Cancellation };
        IReadOnlyList<Sentence> predicted = options.FromText
            ? tagger.Tag(Corpus.RawText(sentences), tagging)
            : new Annotator(tagger, tagging).Retag(sentences);
        return Score(tagger.Name, sentences, predicted, set, options.FromText, model.Knows, options);
    }

    /// <summary>Scores another system's output for the same text, aligned as in CoNLL 2018.</summary>
    public static AccuracyReport Score(IEnumerable<Sentence> gold, IEnumerable<Sentence> predicted, string name, EvaluationOptions? options = null)
    {
        options ??= new EvaluationOptions();
        (List<Sentence> expected, List<Sentence> actual) = ([.. Guard.NotNull(gold)], [.. Guard.NotNull(predicted)]);
        Token[] tokens = [.. actual.SelectMany(static sentence => sentence.Words)];
        TagSet own = Corpus.TagSetOf(actual) ?? Corpus.TagSetOf(expected) ?? TagSet.Penn;
        TagSet set = CommonTagSet.Choose(expected, own, tokens.Select(static token => token.Tag), tokens.Any(static token => token.UniversalTag is not null), name, options.TagSet);
        return Score(name, expected, CommonTagSet.Express(actual, set, options.Warning), set, isAligned: true, null, options);
    }

    private static AccuracyReport Score(
        string name, List<Sentence> gold, IReadOnlyList<Sentence> predicted, TagSet set, bool isAligned, Func<string, bool>? isKnown, EvaluationOptions options)
    {
        var words = new Alignment(CommonTagSet.Express(gold, set, options.Warning), predicted, hasSameWords: !isAligned);
        var report = new AccuracyReport(name, set) { WordF1 = isAligned ? words.WordF1 : null, SentenceF1 = isAligned ? words.SentenceF1 : null };
        TagScorer.Score(report, words, set, isKnown);
        return report;
    }
}
