using System.Runtime.InteropServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.ModelBuilder.Sources;
using PosTools.Neural.Transformer;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.ModelBuilder.Teaching;

/// <summary>A saved transformer that labels the plain texts. Each text's labels are kept for the next run.</summary>
internal sealed class Teacher
{
    private const string Kind = "teacher's labels";
    private const int BatchSentences = 1_000;

    private readonly Workspace work;
    private readonly uint checksum;
    private readonly int nameClass;

    public Teacher(Workspace work, string path)
    {
        this.work = work;
        byte[] file = File.ReadAllBytes(path);
        checksum = Crc32.Of(file, 0, file.Length);
        Model = ((TransformerTagger)Tagger.Load(path).Model).ForBulk();
        Names = new ClassNames(Model.Header, Model.Labels);
        nameClass = Names.ClassOf("NNP", "PROPN");
    }

    public TransformerTagger Model { get; }

    public ClassNames Names { get; }

    private Hints Hints => field ??= new Hints(work.WordNet);

    /// <summary>All of one text, model-labelled.</summary>
    public List<Lesson> Label(string name) => Cached(name, () => Read(Sentences(name)));

    /// <summary>The sentences of a text whose hint settles a word that could be a noun or a verb.</summary>
    public List<Lesson> LabelHinted(string name, Func<string, bool> isDoubtful)
    {
        bool Settles(Reading sentence) => sentence.Hint is { } hint && isDoubtful(sentence.Words[hint.Word]);
        return Cached(name + "-hinted", () => Read(Sentences(name).Where(Settles)));
    }

    private static bool IsIdentifier(TextSlice word)
    {
        if (!word.Any(char.IsLetter))
        {
            return false;
        }

        return word[0] is '$' or '%' or '-' or '/' || word.Contains('\\') || Compounds.IsCommand(word);
    }

    private static void Write(Lesson lesson, ModelWriter writer)
    {
        writer.Texts(lesson.Words);
        writer.Array(MemoryMarshal.AsBytes(lesson.Beliefs.AsSpan()).ToArray());
    }

    private static Lesson ReadLesson(ModelReader reader)
    {
        // Equal words share one string, or they would take more room than their labels.
        string[] words = Array.ConvertAll(reader.Texts(), string.Intern);
        return new Lesson(words, MemoryMarshal.Cast<byte, Belief>(reader.Array<byte>()).ToArray());
    }

    private IEnumerable<Reading> Sentences(string name)
    {
        foreach ((string line, string[] words) in UnlabelledText.Sentences(work, name))
        {
            Hint? hint = name switch
            {
                UnlabelledText.Commands => Hints.ForCommand(line, words),
                UnlabelledText.Examples => Hints.ForExample(line, words),
                _ => null,
            };
            yield return new Reading(words, hint);
        }
    }

    private List<Lesson> Cached(string name, Func<List<Lesson>> label)
    {
        string cache = work.ArtifactPath(Invariant($"teacher-{checksum:x8}-{name}.labels"));
        if (!File.Exists(cache))
        {
            List<Lesson> lessons = label();
            ModelFile.Save(cache, Kind, writer => writer.List(lessons, lesson => Write(lesson, writer)));
            Console.WriteLine(Invariant($"Labelled {name}: {lessons.Sum(static lesson => lesson.Length):N0} words."));
        }

        ModelReader reader = ModelFile.Open(cache, Kind);
        return reader.List(() => ReadLesson(reader));
    }

    private List<Lesson> Read(IEnumerable<Reading> sentences)
    {
        Reading[][] batches = [.. sentences.Chunk(BatchSentences)];
        var lessons = new Lesson[batches.Length][];
        Parallel.For(
            0,
            batches.Length,
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            i =>
            {
                float[][][] scores = Model.Score(Array.ConvertAll(batches[i], static sentence => sentence.Words));
                lessons[i] = [.. batches[i].Zip(scores, ToLesson)];
            }
        );
        return [.. lessons.SelectMany(static batch => batch)];
    }

    private Lesson ToLesson(Reading sentence, float[][] scores)
    {
        if (sentence.Hint is { } hint)
        {
            foreach (
                int label in Enumerable.Range(0, Names.Count).Where(label => !hint.Tags.Contains(Names.PennOf(label)))
            )
            {
                scores[hint.Word][label] = float.NegativeInfinity;
            }
        }

        var beliefs = new Belief[scores.Length];
        for (int i = 0; i < beliefs.Length; i++)
        {
            // The treebanks have no commands, switches, variables or paths, so the teacher wavers. They are names.
            bool isName = IsIdentifier(new TextSlice(sentence.Words[i]));
            Scores.Softmax(scores[i]);
            beliefs[i] = isName ? Belief.Certain(nameClass) : Belief.Of(scores[i]);
        }

        return new Lesson(sentence.Words, beliefs);
    }

    private sealed record Reading(string[] Words, Hint? Hint);
}
