using PosTools.Algorithms.Distilled;
using PosTools.Ground.Numerics;
using PosTools.Neural;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using PosTools.Words.Spelling;
using PosTools.Words.Splitting;
using PosTools.Words.TagSets;

namespace PosTools.ModelBuilder;

/// <summary>What the student learns from, in what mix, and the vocabulary and candidates counted from it.</summary>
internal sealed class Curriculum
{
    public const int Epochs = 10;

    private const int AdminSentences = 20_000;
    private const int MostWords = 20_000;
    private const int LeastWordCount = 4;
    private const int LeastCountForCandidates = 40;
    private const double LeastCandidateShare = 1 / 300.0;
    private const double LowerCased = 0.07,
        UpperCased = 0.025;

    private readonly List<Lesson> gold;
    private readonly List<Lesson> taught;
    private readonly List<Lesson> admin;

    public Curriculum(Workspace work, TrainingSet treebanks, TransformerTagger teacher, WordPieces vocabulary)
    {
        // "Known" keeps its meaning of seen with a gold tag, so that reports compare across taggers.
        Header = treebanks.Header;
        (Labels, int[][] classes) = JointLabels.Of(treebanks, TagConverter.WithUniversalTags);
        gold =
        [
            .. treebanks.Sentences.Zip(classes, static (sentence, labels) => Lesson.Certain(sentence.Words, labels)),
        ];
        taught =
            teacher.Labels.Tags.SequenceEqual(Labels.Tags) && teacher.Labels.Universal.SequenceEqual(Labels.Universal)
                ? TeacherText.Label(work, teacher)
                : throw new PosToolsException(
                    "The transformer's classes are not those of the treebanks. Rebuild it first."
                );
        taught.ForEach(NameIdentifiers);
        var templates = new AdminText(work);
        admin = [.. Enumerable.Range(0, AdminSentences).Select(_ => ToLesson(templates.Next()))];

        Vocabulary = vocabulary;
        Dictionary<string, double[]> counts = CountSpellings();
        var reader = new SpellingReader(vocabulary);
        var hashed = counts
            .Select(spelling =>
            {
                reader.Read(new TextSlice(spelling.Key));
                return (reader.WordHash, reader.SpellingHash, Counts: spelling.Value, Total: spelling.Value.Sum());
            })
            .OrderByDescending(static spelling => spelling.Total)
            .ToList();
        uint[] words =
        [
            .. hashed
                .GroupBy(static spelling => spelling.WordHash, static spelling => spelling.Total)
                .Where(static word => word.Sum() >= LeastWordCount)
                .OrderByDescending(static word => word.Sum())
                .Take(MostWords)
                .Select(static word => word.Key),
        ];
        (WordCount, WordRows) = (words.Length, FlatTable.Of(words.Select(static (hash, i) => (hash, i + 1))));
        (CandidateLists, Candidates) = ListCandidates(
            hashed
                .Where(static spelling => spelling.Total >= LeastCountForCandidates)
                .Select(static spelling => (spelling.SpellingHash, spelling.Counts))
        );
    }

    public ModelHeader Header { get; }

    public JointLabels Labels { get; }

    public WordPieces Vocabulary { get; }

    public int WordCount { get; }

    public FlatTable WordRows { get; }

    public byte[] CandidateLists { get; }

    public FlatTable Candidates { get; }

    /// <summary>Gold data counts twice, and the last epoch sees only a quarter of the teacher's text.</summary>
    public List<Lesson> Epoch(int epoch, SeededRandom random)
    {
        List<Lesson> lessons =
        [
            .. gold,
            .. gold,
            .. admin.Where((_, i) => i % 2 == epoch % 2),
            .. taught.Where(_ => epoch < Epochs - 1 || random.Next(4) == 0),
        ];
        random.Shuffle(lessons);
        return lessons.ConvertAll(lesson =>
            random.NextFraction() switch
            {
                < LowerCased => lesson with
                {
                    Words = Array.ConvertAll(lesson.Words, static word => word.ToLowerInvariant()),
                },
                > 1 - UpperCased => lesson with
                {
                    Words = Array.ConvertAll(lesson.Words, static word => word.ToUpperInvariant()),
                },
                _ => lesson,
            }
        );
    }

    private Lesson ToLesson(Sentence sentence) =>
        Lesson.Certain(
            Array.ConvertAll(sentence.Words, static token => WordForm.Normalize(token.Text)),
            new TagConverter(TagSet.Universal)
                .Convert(sentence)
                .Words.Select(token =>
                {
                    // The templates' names, addresses and emoji are what they say, whatever the converter makes of their spelling.
                    string? universal =
                        token.NativeTag is "NNP" or "ADD" ? "PROPN"
                        : WordForm.Simplify(token.Text) == ":)" ? "SYM"
                        : token.UniversalTag;
                    return ClassOf(token.NativeTag, universal);
                })
        );

    private int ClassOf(string tag, string? universal) =>
        Enumerable
            .Range(0, Labels.Count)
            .Where(label => Labels.Tags[label] == Header.IndexOf(tag))
            .MaxBy(label => Labels.Universal[label] == UniversalTags.IndexOf(universal));

    /// <summary>The teacher never met commands, switches, variables or paths, and wavers on them. They are names, as in the templates.</summary>
    private void NameIdentifiers(Lesson lesson)
    {
        for (int i = 0; i < lesson.Words.Length; i++)
        {
            var word = new TextSlice(lesson.Words[i]);
            if (
                word.Any(char.IsLetter)
                && (word[0] is '$' or '%' or '-' or '/' || word.Contains('\\') || Compounds.IsCommand(word))
            )
            {
                (lesson.Classes[i], lesson.SecondShares[i]) = ((byte)ClassOf("NNP", "PROPN"), 0);
            }
        }
    }

    /// <summary>How often each spelling has each class, with the other letter cases in the shares that training shows them.</summary>
    private Dictionary<string, double[]> CountSpellings()
    {
        var counts = new Dictionary<string, double[]>();
        foreach (Lesson lesson in gold.Concat(gold).Concat(taught).Concat(admin))
        {
            for (int i = 0; i < lesson.Words.Length; i++)
            {
                foreach (
                    (string spelling, double weight) in new[]
                    {
                        (lesson.Words[i], 1),
                        (lesson.Words[i].ToLowerInvariant(), LowerCased),
                        (lesson.Words[i].ToUpperInvariant(), UpperCased),
                    }
                )
                {
                    double[] row = counts.GetValueOrDefault(spelling) ?? (counts[spelling] = new double[Labels.Count]);
                    row[lesson.Classes[i]] += weight * (1 - lesson.SecondShares[i]);
                    row[lesson.Seconds[i]] += weight * lesson.SecondShares[i];
                }
            }
        }

        return counts;
    }

    private (byte[] Lists, FlatTable Offsets) ListCandidates(IEnumerable<(uint Hash, double[] Counts)> spellings)
    {
        List<byte> lists =
        [
            (byte)Labels.Count,
            .. Enumerable.Range(0, Labels.Count).Select(static label => (byte)label),
        ];
        var offsets = new Dictionary<string, int>();
        var table = FlatTable.Of(
            spellings.Select(spelling =>
            {
                // A rare use as a noun or a command is more often real than a slip, so it gets the benefit of the doubt.
                double least = LeastCandidateShare * spelling.Counts.Sum();
                bool IsRareButReal(int label) =>
                    Header.Tags[Labels.Tags[label]] is "NN" or "VB"
                    && spelling.Counts[label] >= Math.Max(3, least / 10);
                byte[] list =
                [
                    .. Enumerable
                        .Range(0, Labels.Count)
                        .Where(label => spelling.Counts[label] >= least || IsRareButReal(label))
                        .Select(static label => (byte)label),
                ];
                if (offsets.TryAdd(Convert.ToHexString(list), lists.Count))
                {
                    lists.AddRange([(byte)list.Length, .. list]);
                }

                return (spelling.Hash, offsets[Convert.ToHexString(list)]);
            })
        );
        return ([.. lists, .. new byte[Labels.Count]], table);
    }
}
