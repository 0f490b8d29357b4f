using System.Text.RegularExpressions;
using CsCheck;
using PosTools.Pipeline.Catalog;

namespace PosTools.Tests;

public class PhraseAndLemmaTests
{
    private static readonly Sentence Ticket = Tagged(
        "The/DT very/RB old/JJ print/NN server/NN did/VBD not/RB shut/VB down/RP in/IN my/PRP$ team/NN 's/POS "
            + "room/NN ,/, so/RB we/PRP left/VBD"
    );

    [Theory]
    [InlineData("saw", "VBD", "see")]
    [InlineData("saw", "NN", "saw")]
    [InlineData("better", "JJR", "good")]
    [InlineData("better", "RBR", "well")]
    [InlineData("Children", "NNS", "child")]
    [InlineData("n’t", "RB", "not")]
    [InlineData("glorbified", "VBD", "glorbify")]
    [InlineData("REBOOTING", "VBG", "reboot")]
    [InlineData("synced", "VBD", "sync")]
    [InlineData("routed", "VBD", "route")]
    [InlineData("overwrote", "VBD", "overwrite")]
    [InlineData("refroze", "VBD", "refreeze")]
    [InlineData("proxies", "NNS", "proxy")]
    [InlineData("flakier", "JJR", "flaky")]
    [InlineData("VMs", "NNS", "VM")]
    [InlineData("DNS", "NNS", "DNS")]
    [InlineData("buffer", "VBG", "buffer")]
    [InlineData("b", "NN", "b")]
    [InlineData("12,345", "CD", "12345")]
    [InlineData("Dublin", "NNP", "Dublin")]
    [InlineData("boston", "NNP", "Boston")]
    [InlineData("sshd", "NNP", "sshd")]
    [InlineData("Gardens", "NNPS", "Garden")]
    [InlineData("fled", "VBD", "flee")]
    [InlineData("ve", "VBP", "have")]
    [InlineData("--", ":", "--")]
    [InlineData("C:\\Logs", "NNS", "C:\\Logs")]
    [InlineData("Get-Services", "NNS", "Get-Services")]
    [InlineData("$Errors", "NNS", "$Errors")]
    [InlineData("-Files", "NNS", "-Files")]
    public void A_lemma_depends_on_the_tag(string word, string tag, string lemma) =>
        Assert.Equal(lemma, BuiltInModels.Lemmas.LemmaOf(word, tag));

    [Theory]
    [InlineData(PhraseType.Noun, "The very old print server; my team 's room; we")]
    [InlineData(PhraseType.Verb, "did not shut down; left")]
    [InlineData(PhraseType.Preposition, "in my team 's room")]
    public void Finds_the_built_in_phrases(PhraseType type, string expected) =>
        Assert.Equal(expected, string.Join("; ", PhrasePattern.Of(type).Find(Ticket)));

    [Theory]
    [InlineData("ADJ* NOUN+", "old print server; team; room")]
    [InlineData("NN{2}", "print server")]
    [InlineData("\"NOT\" <VB*> RP?", "not shut down")]
    [InlineData("(PRP | PRP$) _", "my team; we left")]
    [InlineData("NOUN & !\"server\" (<,> | POS)", "team 's; room ,")]
    public void Finds_a_pattern(string pattern, string expected) =>
        Assert.Equal(expected, string.Join("; ", new PhrasePattern(pattern).Find(Ticket)));

    [Theory]
    [InlineData("[restart|delete]", "restarted; deleted")]
    [InlineData("[ stop | delete ] DET", "deleted the")]
    [InlineData("VERB&![restart|stop]", "deleted")]
    [InlineData("<PRP|DT>", "We; it; the")]
    [InlineData("[|]", "|")]
    public void A_bar_in_brackets_gives_a_choice(string pattern, string expected)
    {
        IEnumerable<Sentence> sentences = Tagger.Default.Tag("We restarted it and deleted the cache | log.");
        IEnumerable<Phrase> found = sentences.SelectMany(sentence => new PhrasePattern(pattern).Find(sentence));
        Assert.Equal(expected, string.Join("; ", found.Select(phrase => phrase.Text)));
    }

    [Fact]
    public void Matches_lemmas() =>
        Assert.Equal(
            "were running",
            Assert.Single(new PhrasePattern("[be] [run]").Find(Tagger.Default.Tag("The cats were running.")[0])).Text
        );

    [Theory]
    [InlineData("ADJ (NOUN", 5)]
    [InlineData("ADJ | ", 7)]
    [InlineData("* NOUN", 1)]
    [InlineData("NOUN)", 5)]
    [InlineData("DT \"dog", 4)]
    [InlineData("NN{3,2}", 3)]
    [InlineData("(NN{200}){200}", 4)]
    public void A_bad_pattern_is_reported_with_its_position(string pattern, int position) =>
        Assert.StartsWith($"Bad pattern at position {position}:", Refusal(() => _ = new PhrasePattern(pattern)));

    [Fact]
    public void The_first_match_is_the_leftmost_longest_that_a_regular_expression_allows()
    {
        Gen<string> patterns = Gen.Recursive<string>(
            (depth, inner) =>
                depth > 2
                    ? Gen.OneOfConst("A", "B")
                    : Gen.OneOf(
                        Gen.OneOfConst("A", "B"),
                        Gen.Select(inner, inner, (a, b) => $"{a} {b}"),
                        Gen.Select(inner, inner, (a, b) => $"({a}|{b})"),
                        Gen.Select(inner, Gen.OneOfConst("*", "+", "?", "{1,2}", "{2,}"), (a, count) => $"({a}){count}")
                    )
        );
        Gen.Select(patterns, Gen.Char["AB"].Array[1, 7])
            .ForAll(500, example =>
            {
                (string pattern, string text) = (example.Item1, new string(example.Item2));
                IEnumerable<(int, int)> spans = Enumerable
                    .Range(0, text.Length)
                    .SelectMany(start =>
                        Enumerable.Range(1, text.Length - start).Reverse().Select(length => (start, length))
                    )
                    .Where(span =>
                        Regex.IsMatch(text.Substring(span.start, span.length), $"^({pattern.Replace(" ", "")})$")
                    );
                Sentence sentence = Tagged(string.Join(" ", text.Select(tag => $"w/{tag}")), TagSet.Custom);
                Assert.Equal(
                    spans.Take(1),
                    new PhrasePattern(pattern)
                        .Find(sentence)
                        .Take(1)
                        .Select(phrase => (phrase.Index - 1, phrase.Tokens.Count))
                );
            });
    }

    [Fact]
    public void A_pattern_that_would_make_a_backtracker_explode_just_fails_to_match() =>
        Assert.Empty(
            new PhrasePattern("((NN*)*)+ VB").Find(Tagged(string.Join(" ", Enumerable.Repeat("a/NN", 50_000))))
        );
}
