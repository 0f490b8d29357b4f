using System.Globalization;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;

namespace PosTools.Tests;

/// <summary>
/// Every input must give a result or our own error: no crash, no hang, no huge allocation. `./build.ps1 Fuzz` runs
/// many more rounds.
/// </summary>
public class FuzzTests
{
    private const long MostBytes = 400_000_000;
    private const string Probe = "The zorblax can't book 12 flights, obviously.";

    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("POSTOOLS_FUZZ_ROUNDS") ?? "300",
        CultureInfo.InvariantCulture
    );

    public static TheoryData<string> Models => [.. FixtureTests.ModelNames];

    [Fact]
    public Task Text_files() =>
        Fuzz(
            Rounds,
            [
                File.ReadAllBytes(Path.Combine(Root, "data", "samples", "doc.txt")),
                Encoding.Unicode.GetBytes("It’s 👍 at C:\\x, e.g. $a"),
            ],
            bytes =>
            {
                using var file = new TempFile(bytes);
                List<Sentence> sentences =
                [
                    .. Tagger.Default.TagFile(file.Path, new TaggingOptions { Parser = Parser.Default }),
                ];
                HtmlViews.Fragment(
                    new object[]
                    {
                        sentences,
                        sentences.Select(sentence => PhraseTree.Of(sentence)),
                        sentences.Select(sentence => Triple.Find(sentence)),
                        sentences.Select(PhrasePattern.Of(PhraseType.Noun).Find),
                    }
                );
                sentences.AllTokens().ForEach(token => Assert.NotNull(token.Lemma));
            }
        );

    [Theory]
    [MemberData(nameof(FormatTests.Formats), MemberType = typeof(FormatTests))]
    public Task CorpusPath(CorpusFormat format) =>
        Fuzz(Rounds, [File.ReadAllBytes(FixtureTests.PathOf($"corpus.{format}".ToLowerInvariant()))], bytes =>
        {
            using var file = new TempFile(bytes);
            IReadOnlyList<Sentence> corpus = Corpus.Read(
                file.Path,
                new CorpusOptions { Format = bytes.Length % 2 == 0 ? format : null }
            );
            HtmlViews.Fragment(
                new object[]
                {
                    corpus,
                    Evaluator.Score(corpus, corpus, "itself"),
                    corpus.Select(sentence => Triple.Find(sentence)),
                }
            );
            Corpus.Write(file.Path, corpus, format);
            Assert.Equal(corpus.Layout(), ReadOwnOutput(file.Path, format).Layout());
        });

    [Theory]
    [InlineData(TaggerAlgorithm.Pattern, "english-patterns.txt")]
    [InlineData(TaggerAlgorithm.Constraint, "english-constraints.txt")]
    public Task Rule_files(TaggerAlgorithm algorithm, string name) =>
        Fuzz(Rounds, [File.ReadAllBytes(Path.Combine(Root, "data", "rules", name))], bytes =>
        {
            using var file = new TempFile(bytes);
            Tagger.Train(algorithm, Sample, new TrainingOptions { RulePath = file.Path }).Explain(Probe);
        });

    [Fact]
    public Task Lexicons() => Fuzz(Rounds, ["#TYPE x\nWord;Tag\n\"can\";NN\nbook;\"PROPN\"\n"u8.ToArray()], bytes =>
        {
            using var file = new TempFile(bytes);
            Tagger.Default.Tag(Probe, new TaggingOptions { Lexicon = Lexicon.Load(file.Path) });
        });

    [Fact]
    public Task Phrase_patterns() =>
        Fuzz(10 * Rounds, ["(DET | <PRP$>)? !ADJ{1,3} (NOUN & ![be] | \"x\" _)+ <VB*>*"u8.ToArray()], bytes =>
            new PhrasePattern(Encoding.UTF8.GetString(bytes)).Find(Sample[0])
        );

    /// <summary>
    /// The checksum and the outer length are made right again, so that the sizes inside are what lies.
    /// </summary>
    [Theory]
    [MemberData(nameof(Models))]
    public Task Model_files(string name)
    {
        byte[] model = FixtureTests.Read(name);
        return Fuzz(model.Length > 1_000_000 ? Rounds / 25 : Rounds, [model[ModelFile.HeaderLength..]], body =>
        {
            using var file = new TempFile(ModelFile.Seal([.. model.AsSpan(0, ModelFile.HeaderLength), .. body]));
            _ = name.Contains(".posparser")
                ? Parser.Load(file.Path).Parse(Sample[0])
                : (object)Tagger.Load(file.Path).Explain(Probe[..17]);
        });
    }

    [Fact]
    public Task A_model_with_all_layers_and_text_for_it()
    {
        byte[] model = FixtureTests.Read(FixtureTests.AllLayers);
        byte[] letter = File.ReadAllBytes(Path.Combine(Root, "data", "samples", "lettre.txt"));
        Tagger whole = Tagger.Load(new MemoryStream(model));
        static void Analyse(Tagger tagger, byte[] text) =>
            Corpus.Write(Stream.Null, tagger.Tag(Encoding.UTF8.GetString(text), new() { Parser = tagger.Parser }));
        return Task.WhenAll(
            Fuzz(Rounds, [letter, "Du C:\\a b\\c.txt à 20 000 € 👍 我们。x@y.fr"u8.ToArray()], text =>
                Analyse(whole, text)
            ),
            Fuzz(Rounds / 3, [model[ModelFile.HeaderLength..]], body =>
                Analyse(
                    Tagger.Load(
                        new MemoryStream(ModelFile.Seal([.. model.AsSpan(0, ModelFile.HeaderLength), .. body]))
                    ),
                    letter
                )
            )
        );
    }

    /// <summary>Refusing a mutated file is right, but refusing a file that we wrote is a fault.</summary>
    private static IReadOnlyList<Sentence> ReadOwnOutput(string path, CorpusFormat format)
    {
        try
        {
            return Corpus.Read(path, new CorpusOptions { Format = format });
        }
        catch (PosToolsException error)
        {
            throw new InvalidOperationException($"The reader refused the writer's output: {error.Message}", error);
        }
    }

    private static async Task Fuzz(int rounds, byte[][] seeds, Action<byte[]> use)
    {
        for (int round = 0; round < rounds; round++)
        {
            byte[] input = Mutator.Mutate(seeds[round % seeds.Length], new SeededRandom(round));
            long allocated = 0;
            Exception error = await Task.Run(() =>
                {
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    Exception thrown = Record.Exception(() => use(input));
                    allocated = GC.GetAllocatedBytesForCurrentThread() - before;
                    return thrown;
                })
                .WaitAsync(TimeSpan.FromMinutes(2));
            Assert.True(
                error is null or PosToolsException && allocated < MostBytes,
                $"Round {round} allocated {allocated:N0} bytes. {error}"
            );
        }
    }
}
