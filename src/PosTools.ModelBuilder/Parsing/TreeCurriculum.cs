using PosTools.Algorithms.Parsers.Recurrent;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.ModelBuilder.Sources;
using PosTools.Pipeline.Tagging;
using PosTools.Text.Spelling;
using PosTools.Text.TagSets;

namespace PosTools.ModelBuilder.Parsing;

/// <summary>What the parser learns from, with the default tagger's tags, and in what mix.</summary>
internal sealed class TreeCurriculum
{
    private const int MostWords = 36_000;
    private const int SlotCount = 1 << 16;
    private const int BatchSentences = 4_096;

    /// <summary>A longer sentence is left out, since too few are of its length to fill a batch.</summary>
    private const int LongestSentence = 60;

    /// <summary>An epoch takes one sentence in so many of the teacher's, and the next epoch takes the next.</summary>
    private const int UsualStride = 2;

    /// <summary>The last epoch leans on the treebanks.</summary>
    private const int LastStride = 5;

    /// <summary>One sentence in so many is shown in lower case.</summary>
    private const int LowerCasedOneIn = 20;

    private readonly List<TreeLesson> gold;
    private readonly List<TreeLesson> web;
    private readonly List<TreeLesson> taught;

    public TreeCurriculum(Workspace work)
    {
        List<ParsedWords> treebanks = [.. work.Train.Select(ToParsedWords)];
        List<ParsedWords> parsed = new TreeTeacher(work).ParseAll();
        Relations = CommonestRelations(treebanks);
        Words = CommonestWords([.. treebanks, .. treebanks, .. parsed]);

        string[] tags = [.. Tagger.Default.Model.Header.Tags.Union(UniversalTags.Names)];
        IEnumerable<(uint, int)> numbers = Words.Select(static (word, i) => (WordRows.HashOf(word), i + 1));
        Rows = new WordRows(tags, FlatTable.Of(numbers, SlotCount));
        gold = ToLessons(treebanks);
        web = ToLessons(treebanks[..work.Web.Count]);
        taught = ToLessons(parsed);
        new SeededRandom(1).Shuffle(taught);
    }

    public string[] Relations { get; }

    /// <summary>The simplified spellings that have a vector, the commonest first.</summary>
    public string[] Words { get; }

    public WordRows Rows { get; }

    public List<TreeLesson> Epoch(int epoch, int epochs, SeededRandom random)
    {
        bool isLast = epoch == epochs - 1;
        int stride = isLast ? LastStride : UsualStride;
        List<TreeLesson> lessons = [.. gold, .. taught.Where((_, i) => i % stride == epoch % stride)];

        // Where the two treebanks' conventions differ, those of the web text should win.
        lessons.AddRange(isLast ? web : []);
        random.Shuffle(lessons);
        return lessons;
    }

    private static ParsedWords ToParsedWords(Sentence sentence)
    {
        string[] words = Array.ConvertAll(sentence.Words, static token => token.Text);
        int[] heads = [0, .. sentence.Words.Select(static token => token.Head.GetValueOrDefault())];
        string[] relations = [string.Empty, .. sentence.Words.Select(static token => token.Relation!)];
        return new ParsedWords(words, new DependencyTree(heads, relations));
    }

    private static string[] CommonestRelations(List<ParsedWords> treebanks) =>
        [
            .. treebanks
                .SelectMany(static sentence => sentence.Tree.Relations.Skip(1))
                .Where(static relation => relation is not (RelationLabeller.Root or "goeswith"))
                .CountBy(static relation => relation)
                .OrderByDescending(static relation => relation.Value)
                .Select(static relation => relation.Key)
                .Prepend(UdRules.Unspecified)
                .Distinct()
                .Take(ParserWeights.MostRelations),
        ];

    private static string[] CommonestWords(List<ParsedWords> sentences) =>
        [
            .. sentences
                .SelectMany(static sentence => sentence.Words)
                .CountBy(static word => WordForm.Simplify(WordForm.Normalize(word)))
                .OrderByDescending(static word => word.Value)
                .Take(MostWords)
                .Select(static word => word.Key),
        ];

    private static IEnumerable<string> InSomeCase(ParsedWords sentence, int number) =>
        number % LowerCasedOneIn == 0 ? sentence.Words.Select(static word => word.ToLowerInvariant()) : sentence.Words;

    private List<TreeLesson> ToLessons(List<ParsedWords> sentences)
    {
        var annotator = new Annotator(Tagger.Default, new TaggingOptions());
        var lessons = new List<TreeLesson>();
        IEnumerable<ParsedWords> usable = sentences.Where(static sentence => sentence.Words.Length <= LongestSentence);
        foreach (ParsedWords[] batch in usable.Chunk(BatchSentences))
        {
            List<Sentence> tagged = annotator.TagWords(batch.Select(InSomeCase));
            foreach ((Sentence sentence, ParsedWords parsed) in tagged.Zip(batch))
            {
                int[] rows = Rows.Of(ParserInput.Of(sentence, TagSet.Penn));
                lessons.Add(TreeLesson.Of(rows, parsed.Tree, Relations));
            }
        }

        return lessons;
    }
}
