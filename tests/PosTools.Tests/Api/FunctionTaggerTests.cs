namespace PosTools.Tests;

public class FunctionTaggerTests
{
    private static readonly Tagger BySuffix = Tagger.FromFunction(words =>
        words.Select(word => word.EndsWith("ed", StringComparison.Ordinal) ? "VBD" : "NNS")
    );

    [Fact]
    public void Its_tokens_get_universal_tags_lemmas_and_trees()
    {
        Sentence sentence = BySuffix.Tag("dogs chased cats", new() { Parser = Parser.Default })[0];
        Assert.Equal(
            ["dog NOUN 2", "chase VERB 0", "cat NOUN 2"],
            sentence.Tokens.Select(token => $"{token.Lemma} {token.UniversalTag} {token.Head}")
        );
        Assert.Null(sentence.Tokens[0].Confidence);
    }

    [Fact]
    public void It_is_scored_without_a_claim_about_known_words()
    {
        AccuracyReport report = Evaluator.Measure([Tagged("Dogs/NNS barked/VBD loudly/RB ./.")], BySuffix);
        Assert.Equal((0.5, null), (report.Accuracy, report.UnknownRate));
    }

    [Fact]
    public void It_may_have_tags_of_its_own()
    {
        Tagger tagger = Tagger.FromFunction(words => words.Select(_ => "Nom"), ["Nom", "Verbe"]);
        Assert.Equal(2, Evaluator.Measure([Tagged("chat/Nom mange/Verbe souris/Nom", TagSet.Custom)], tagger).Correct);
    }

    [Fact]
    public void It_stays_on_the_callers_thread()
    {
        var threads = new HashSet<int>();
        Tagger tagger = Tagger.FromFunction(words =>
        {
            threads.Add(Environment.CurrentManagedThreadId);
            return words.Select(_ => "NN");
        });
        tagger.Tag(string.Concat(Enumerable.Repeat("One two. ", 9_000)), new() { ThrottleLimit = 2 });
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
    }

    [Theory]
    [InlineData("NN", "1 tag(s) for 2 word(s)")]
    [InlineData("NN NOUN", "'two' the tag 'NOUN', which is not among its Penn tags")]
    public void A_wrong_answer_is_refused_with_its_sentence(string answer, string cause)
    {
        string message = Refusal(() => Tagger.FromFunction(_ => answer.Split(' '), name: "Mine").Tag("one two"));
        Assert.Contains("'Mine' failed on 'one two'", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void It_cannot_be_saved() =>
        Assert.Contains("is a function", Refusal(() => BySuffix.Save(new MemoryStream())));
}
