using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.ModelBuilder.Sources;
using PosTools.Neural.Transformer;

namespace PosTools.ModelBuilder.Parsing;

/// <summary>The shipped biaffine parser, which parses the plain texts. Its trees are kept for the next run.</summary>
internal sealed class TreeTeacher
{
    private const string Kind = "teacher's trees";
    private const int BatchSentences = 200;
    private const int LongestSentence = 60;

    private readonly Workspace work;
    private readonly uint checksum;
    private readonly BiaffineParser parser;

    public TreeTeacher(Workspace work)
    {
        this.work = work;
        string path = work.ModelPath("neural/transformer.postagger");
        byte[] file = File.ReadAllBytes(path);
        checksum = Crc32.Of(file, 0, file.Length);
        parser = (BiaffineParser)((TransformerTagger)Tagger.Load(path).Model).ForBulk().Parser!;
    }

    /// <summary>Sentences of every text, with model-labelled trees.</summary>
    public List<ParsedWords> ParseAll() => [.. UnlabelledText.Names(work).SelectMany(Cached)];

    /// <summary>Of a text that repeats itself, one sentence in so many is enough.</summary>
    private static int StrideOf(string text) =>
        text switch
        {
            UnlabelledText.Manual => 4,
            UnlabelledText.Commands => 3,
            UnlabelledText.Travel or UnlabelledText.Science => 2,
            _ => 1,
        };

    private static void Write(ParsedWords sentence, ModelWriter writer)
    {
        writer.Texts(sentence.Words);
        writer.Array(sentence.Tree.Heads);
        writer.Texts(sentence.Tree.Relations[1..]);
    }

    private static ParsedWords Read(ModelReader reader)
    {
        // Equal words share one string, or they would take more room than their trees.
        string[] words = Array.ConvertAll(reader.Texts(), string.Intern);
        int[] heads = reader.Array<int>();
        string[] relations = [string.Empty, .. reader.Texts().Select(string.Intern)];
        return new ParsedWords(words, new DependencyTree(heads, relations));
    }

    private List<ParsedWords> Cached(string name)
    {
        string cache = work.ArtifactPath(Invariant($"teacher-{checksum:x8}-{name}.trees"));
        if (!File.Exists(cache))
        {
            List<ParsedWords> parsed = Parse(name);
            ModelFile.Save(cache, Kind, writer => writer.List(parsed, sentence => Write(sentence, writer)));
            int words = parsed.Sum(static sentence => sentence.Words.Length);
            Console.WriteLine(Invariant($"Parsed {name}: {words:N0} words."));
        }

        ModelReader reader = ModelFile.Open(cache, Kind);
        return reader.List(() => Read(reader));
    }

    private List<ParsedWords> Parse(string name)
    {
        // Sentences of one length share a batch without padding.
        string[][][] batches =
        [
            .. UnlabelledText
                .Sentences(work, name)
                .Select(static sentence => sentence.Words)
                .Where((words, i) => words.Length <= LongestSentence && i % StrideOf(name) == 0)
                .OrderBy(static words => words.Length)
                .Chunk(BatchSentences),
        ];
        var trees = new DependencyTree[batches.Length][];
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, batches.Length, options, i => trees[i] = parser.Parse(batches[i]));

        IEnumerable<string[]> sentences = batches.SelectMany(static batch => batch);
        IEnumerable<DependencyTree> theirTrees = trees.SelectMany(static batch => batch);
        return [.. sentences.Zip(theirTrees, static (words, tree) => new ParsedWords(words, tree))];
    }
}
