using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Learning.Training;
using PosTools.ModelBuilder.Sources;
using PosTools.Text.Spelling;

namespace PosTools.ModelBuilder.Teaching;

/// <summary>What a student learns from, and in what mix.</summary>
internal sealed class Curriculum
{
    // The shares of sentences that are shown in another letter case.
    public const double LowerCased = 0.07;
    public const double UpperCased = 0.025;

    /// <summary>
    /// An epoch takes one sentence in so many of the teacher's text, and the next epoch takes the next.
    /// </summary>
    private const int UsualStride = 3;

    /// <summary>The last epoch leans on the treebanks, by taking this many times less from the teacher.</summary>
    private const int LastEpochThinning = 3;

    private const int VariationsInEpoch = 28_000;
    private const int TemplatesInEpoch = 7_000;

    private readonly List<Lesson> gold;
    private readonly List<Lesson> web;
    private readonly Dictionary<string, List<Lesson>> taught;
    private readonly List<Lesson> templates;
    private readonly Variations variations;

    public Curriculum(Workspace work, TrainingSet treebanks, Teacher teacher)
    {
        // "Known" keeps its meaning of seen with a gold tag, so that reports compare across taggers.
        Header = treebanks.Header;
        (Labels, int[][] classes) = JointLabels.Of(treebanks, TagConverter.WithUniversalTags);
        JointLabels teachers = teacher.Model.Labels;
        if (!teachers.Tags.SequenceEqual(Labels.Tags) || !teachers.Universal.SequenceEqual(Labels.Universal))
        {
            throw new PosToolsException("The transformer's classes are not those of the treebanks. Rebuild it first.");
        }

        Names = teacher.Names;
        gold =
        [
            .. treebanks.Sentences.Zip(classes, static (sentence, labels) => Lesson.Certain(sentence.Words, labels)),
        ];
        web = gold[..work.Web.Count];
        taught = UnlabelledText.Names(work).ToDictionary(static name => name, teacher.Label);
        templates = [.. new AdminText(work).Sentences().Select(ToLesson)];

        // A variation takes its labels for true, so it starts only from sentences that the teacher is sure of.
        IEnumerable<Lesson> sure = taught.Values.SelectMany(static text => text).Where(IsSure);
        variations = new Variations([.. gold, .. sure], Names, work.WordNet);
    }

    public ModelHeader Header { get; }

    public JointLabels Labels { get; }

    public ClassNames Names { get; }

    /// <summary>Every sentence but the variations, with the treebanks twice.</summary>
    public IEnumerable<Lesson> All =>
        gold.Concat(gold).Concat(taught.Values.SelectMany(static text => text)).Concat(templates);

    public List<Lesson> Epoch(int epoch, int epochs, SeededRandom random)
    {
        bool isLast = epoch == epochs - 1;
        int thinning = isLast ? LastEpochThinning : 1;
        List<Lesson> lessons = [.. gold];

        // Where the two treebanks' conventions differ, those of the web text should win.
        lessons.AddRange(isLast || epoch % 2 == 0 ? web : []);
        foreach ((string name, List<Lesson> text) in taught)
        {
            int stride = StrideOf(name) * thinning;
            lessons.AddRange(text.Where((_, i) => i % stride == epoch % stride));
        }

        lessons.AddRange(Enumerable.Range(0, VariationsInEpoch / thinning).Select(_ => variations.Next(random)));
        lessons.AddRange(Enumerable.Range(0, TemplatesInEpoch).Select(_ => templates[random.Next(templates.Count)]));
        random.Shuffle(lessons);
        return lessons.ConvertAll(lesson => VaryCase(lesson, random));
    }

    /// <summary>MASC has mail, blogs and speech, and the examples have rare words. The manual repeats itself.</summary>
    private static int StrideOf(string text) =>
        text switch
        {
            UnlabelledText.Masc or UnlabelledText.Examples => UsualStride - 1,
            UnlabelledText.Manual => UsualStride + 2,
            _ => UsualStride,
        };

    private static bool IsSure(Lesson lesson) => Array.TrueForAll(lesson.Beliefs, static belief => belief.IsConfident);

    private static Lesson VaryCase(Lesson lesson, SeededRandom random) =>
        random.NextFraction() switch
        {
            < LowerCased => lesson.Respelled(static word => word.ToLowerInvariant()),
            > 1 - UpperCased => lesson.Respelled(static word => word.ToUpperInvariant()),
            _ => lesson,
        };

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

    private Lesson ToLesson(Sentence sentence)
    {
        string[] words = Array.ConvertAll(sentence.Words, static token => WordForm.Normalize(token.Text));
        Sentence converted = new TagConverter(TagSet.Universal).Convert(sentence);
        return Lesson.Certain(
            words,
            converted.Words.Select(token => Names.ClassOf(token.NativeTag, UniversalTagOf(token)))
        );
    }
}
