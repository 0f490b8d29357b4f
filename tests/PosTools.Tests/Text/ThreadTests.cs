using CsCheck;
using PosTools.Pipeline.Tagging;

namespace PosTools.Tests;

/// <summary>Each text is long enough to be cut into several parts.</summary>
public class ThreadTests
{
    private static readonly string[] Lines =
    [
        "The backup of the mail server failed again last night, and so the team asked Dr.",
        "Vale to look at the disks, which were full. She found",
        "nothing wrong with them.",
        "2026-03-01 08:15:00 ERROR could not open C:\\Temp\\a.log",
        "- restart the spooler",
        "A Short Title",
        "   \"Is it fixed?\" he asked. It's not 👍",
    ];

    [Theory]
    [InlineData("\n", LineBreakMode.Auto)]
    [InlineData("\r\n", LineBreakMode.Auto)]
    [InlineData("\r", LineBreakMode.Auto)]
    [InlineData("\r\n", LineBreakMode.Sentence)]
    [InlineData(" ", LineBreakMode.Auto)]
    public void Words_places_and_numbers_are_those_of_one_thread(string lineEnd, LineBreakMode mode) =>
        Gen.Select(Gen.OneOfConst(Lines).Array[2_500], Gen.OneOfConst(7, 400, 900, int.MaxValue))
            .ForAll(4, example =>
            {
                (string[] lines, int paragraph) = example;
                string text = string.Concat(
                    lines.Select((line, i) => line + lineEnd + (i % paragraph == 1 ? lineEnd : ""))
                );
                Assert.Equal(
                    Describe(Tagger.Default.Tag(text, new TaggingOptions { LineBreak = mode })),
                    Describe(Tagger.Default.Tag(text, new TaggingOptions { LineBreak = mode, ThrottleLimit = 2 }))
                );
            });

    [Fact]
    public void So_are_those_of_many_documents_with_flushes_in_between()
    {
        static List<string> Run(int threads)
        {
            List<Sentence> sentences = [];
            var annotator = new Annotator(Tagger.Default, new TaggingOptions { ThrottleLimit = threads });
            var document = DocumentTagger.OfSentences(annotator, sentences.Add);
            var random = new Random(1);
            Passage large = PassageReader
                .ReadText(
                    string.Concat(Enumerable.Repeat("Run `a b` now.\n", 4_000)),
                    new() { Format = PassageFormat.Markdown }
                )
                .First();
            for (int step = 0; step < 6_000; step++)
            {
                Action act = random.Next(1_000) switch
                {
                    0 => () => document.WritePassage(large),
                    < 5 => document.Flush,
                    < 12 => () => document.StartAtLine(step),
                    < 16 => () => document.WritePassage(new Passage(Lines[0], "Paragraph")),
                    < 20 => () =>
                    {
                        document.End();
                        document.SetOrigin($"{step}.txt");
                    },
                    < 100 => () => document.Write("\n"),
                    _ => () => document.Write(Lines[step % Lines.Length] + "\n"),
                };
                act();
            }

            document.End();
            document.Flush();
            return Describe(sentences);
        }

        Assert.Equal(Run(threads: 1), Run(threads: 2));
    }

    [Theory]
    [InlineData(CountBy.Tag)]
    [InlineData(CountBy.Lemma)]
    [InlineData(CountBy.Text)]
    [InlineData(CountBy.Kind)]
    public void Counts_from_several_threads_are_those_of_the_tokens(CountBy by)
    {
        using var file = new TempFile(
            string.Concat(Enumerable.Range(0, 5_000).Select(i => $"{Lines[i % Lines.Length]} w{i}\n"))
        );
        var fromTokens = new TagCounter(by);
        Tagger.Default.TagFile(file.Path).AllTokens().ForEach(fromTokens.Add);
        var fromFile = new TagCounter(by);
        fromFile.AddFile(file.Path, options: new TaggingOptions { ThrottleLimit = 2 });
        Assert.Equal(
            fromTokens.GetCounts().Select(count => (count.Name, count.Count)),
            fromFile.GetCounts().Select(count => (count.Name, count.Count))
        );
    }

    private static List<string> Describe(IEnumerable<Sentence> sentences) =>
        sentences
            .AllTokens()
            .ConvertAll(token =>
                $"{token} {token.Path} {token.Sentence}.{token.Index} "
                + $"{token.Line}:{token.Column} {token.Offset} {token.SpaceAfter}"
            );
}
