using PosTools.Ground.Numerics;
using PosTools.ModelBuilder.Sources;
using PosTools.Neural.Transformer;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using PosTools.Words.Spelling;
using PosTools.Words.Splitting;
using PosTools.Words.TagSets;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>What the student learns from, in what mix, and the vocabulary and candidates counted from it.</summary>
internal sealed class Curriculum
{
    public const int Epochs = 10;

    private const int AdminSentences = 20_000;
    private const int LastEpochTakesOneIn = 4;

    // The shares of sentences that are shown in another letter case.
    private const double LowerCased = 0.07;
    private const double UpperCased = 0.025;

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
        bool hasSameClasses =
            teacher.Labels.Tags.SequenceEqual(Labels.Tags) && teacher.Labels.Universal.SequenceEqual(Labels.Universal);
        if (!hasSameClasses)
        {
            throw new PosToolsException("The transformer's classes are not those of the treebanks. Rebuild it first.");
        }

        taught = TeacherText.Label(work, teacher);
        taught.ForEach(NameIdentifiers);
        var templates = new AdminText(work);
        admin = [.. Enumerable.Range(0, AdminSentences).Select(_ => ToLesson(templates.Next()))];

        Vocabulary = vocabulary;
        Lexicon = new Lexicon(CountSpellings(), Header, Labels, vocabulary);
    }

    public ModelHeader Header { get; }

    public JointLabels Labels { get; }

    public WordPieces Vocabulary { get; }

    public Lexicon Lexicon { get; }

    /// <summary>Gold data counts twice, and the last epoch sees only a quarter of the teacher's text.</summary>
    public List<Lesson> Epoch(int epoch, SeededRandom random)
    {
        bool isLast = epoch >= Epochs - 1;
        IEnumerable<Lesson> halfOfAdmin = admin.Where((_, i) => i % 2 == epoch % 2);
        IEnumerable<Lesson> fromTeacher = isLast ? taught.Where(_ => random.Next(LastEpochTakesOneIn) == 0) : taught;
        List<Lesson> lessons = [.. gold, .. gold, .. halfOfAdmin, .. fromTeacher];
        random.Shuffle(lessons);
        return lessons.ConvertAll(lesson => VaryCase(lesson, random));
    }

    private static Lesson VaryCase(Lesson lesson, SeededRandom random)
    {
        string[] words = random.NextFraction() switch
        {
            < LowerCased => Array.ConvertAll(lesson.Words, static word => word.ToLowerInvariant()),
            > 1 - UpperCased => Array.ConvertAll(lesson.Words, static word => word.ToUpperInvariant()),
            _ => lesson.Words,
        };
        return lesson with { Words = words };
    }

    /// <summary>
    /// The templates' names, addresses and emoji are what they say, whatever the converter makes of their spelling.
    /// </summary>
    private static string? UniversalTagOf(Token token)
    {
        if (token.NativeTag is "NNP" or "ADD")
        {
            return "PROPN";
        }

        bool isEmoji = WordForm.Simplify(token.Text) == ":)";
        return isEmoji ? "SYM" : token.UniversalTag;
    }

    private static bool IsIdentifier(TextSlice word)
    {
        if (!word.Any(char.IsLetter))
        {
            return false;
        }

        return word[0] is '$' or '%' or '-' or '/' || word.Contains('\\') || Compounds.IsCommand(word);
    }

    private Lesson ToLesson(Sentence sentence)
    {
        string[] words = Array.ConvertAll(sentence.Words, static token => WordForm.Normalize(token.Text));
        Sentence converted = new TagConverter(TagSet.Universal).Convert(sentence);
        return Lesson.Certain(words, converted.Words.Select(token => ClassOf(token.NativeTag, UniversalTagOf(token))));
    }

    /// <summary>The class with both tags; failing that, the first with the Penn tag.</summary>
    private int ClassOf(string tag, string? universal) =>
        Enumerable
            .Range(0, Labels.Count)
            .Where(label => Labels.Tags[label] == Header.IndexOf(tag))
            .MaxBy(label => Labels.Universal[label] == UniversalTags.IndexOf(universal));

    /// <summary>
    /// The teacher never met commands, switches, variables or paths, and wavers on them. They are names, as in the
    /// templates.
    /// </summary>
    private void NameIdentifiers(Lesson lesson)
    {
        for (int i = 0; i < lesson.Words.Length; i++)
        {
            if (IsIdentifier(new TextSlice(lesson.Words[i])))
            {
                lesson.Classes[i] = (byte)ClassOf("NNP", "PROPN");
                lesson.SecondShares[i] = 0;
            }
        }
    }

    /// <summary>
    /// How often each spelling has each class, with the other letter cases in the shares that training shows them.
    /// </summary>
    private Dictionary<string, double[]> CountSpellings()
    {
        var counts = new Dictionary<string, double[]>();
        void Count(string spelling, double weight, Lesson lesson, int word)
        {
            if (!counts.TryGetValue(spelling, out double[]? byClass))
            {
                byClass = new double[Labels.Count];
                counts[spelling] = byClass;
            }

            byClass[lesson.Classes[word]] += weight * (1 - lesson.SecondShares[word]);
            byClass[lesson.Seconds[word]] += weight * lesson.SecondShares[word];
        }

        foreach (Lesson lesson in gold.Concat(gold).Concat(taught).Concat(admin))
        {
            for (int word = 0; word < lesson.Words.Length; word++)
            {
                string spelling = lesson.Words[word];
                Count(spelling, weight: 1, lesson, word);
                Count(spelling.ToLowerInvariant(), LowerCased, lesson, word);
                Count(spelling.ToUpperInvariant(), UpperCased, lesson, word);
            }
        }

        return counts;
    }
}
