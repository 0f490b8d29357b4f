using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.ModelBuilder.Dictionary;
using PosTools.ModelBuilder.Sources;
using PosTools.ModelBuilder.Teaching;
using PosTools.Neural.BiLstm;
using PosTools.Neural.Storage;
using PosTools.Neural.Training;
using PosTools.Neural.Transformer;
using PosTools.Text.Spelling;
using static PosTools.Neural.BiLstm.BiLstmShape;
using static TorchSharp.torch;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>
/// The built-in BiLSTM-CRF, as the transformer teaches it. In training a word's vector is the sum of its own, its
/// pieces' and its WordNet classes'. Only the sum ships, so the file is like that of any other BiLSTM.
/// </summary>
internal sealed class BiLstmStudent : BiLstmLayers
{
    public const int Epochs = 6;

    private const int MostWords = 60_000;
    private const int OwnWords = 20_000;
    private const int LeastCharacterUses = 20;
    private const int BatchWords = 2_400;

    /// <summary>A longer sentence is cut, since too few are of its length to fill a batch.</summary>
    private const int LongestSentence = 48;

    private const double DropoutRate = 0.1;
    private const double UnknownShare = 0.03;
    private const double ProjectionRate = 1e-3;

    private readonly Curriculum curriculum;
    private readonly long[] setOfRow;
    private readonly Dictionary<string, Spelling> spellings = [];

    private BiLstmStudent(Curriculum curriculum, WordNet wordNet, string[] words)
        : base(
            curriculum.Header,
            new BiLstmShape(curriculum.Labels, words, CharactersOf(curriculum)),
            OwnWords + 1,
            seed: 1
        )
    {
        this.curriculum = curriculum;
        var sets = new ClassSets(wordNet);
        setOfRow = [0, .. words.Select(sets.NumberOf)];

        var encoder = new PretrainedEncoder();
        using var scope = new TorchScope();
        AddFrozen(
            "pieces",
            PieceVectors.Means(
                PieceVectors.Standardized(encoder),
                [
                    [],
                    .. words.Select(encoder.Vocabulary.Split),
                ]
            )
        );
        AddRandom("projection", WordWidth, TransformerShape.Width, spread: 0.02);
        AddFrozen("setFeatures", sets.Features());
        AddRandom("classes", sets.FeatureCount, WordWidth, spread: 0.02);
    }

    public override int UsualEpochs => Epochs;

    /// <summary>Its last gains come only as the learning rate dies away.</summary>
    public override int Patience => Epochs;

    public override TaggingModel Live => Quantize();

    public static BiLstmStudent Create(Curriculum curriculum, WordNet wordNet) =>
        new(curriculum, wordNet, VocabularyOf(curriculum, wordNet));

    public override double LearningRate(string parameter) =>
        parameter == "projection" ? ProjectionRate : base.LearningRate(parameter);

    public override TaggingModel Quantize()
    {
        StoredWeights weights = StoreWeights();
        Array.ForEach(["pieces", "projection", "setFeatures", "classes"], name => weights.Matrices.Remove(name));
        float[] sums = Evaluate(() => [WordVectors([.. Enumerable.Range(0, Shape.WordRows)], dropout: 0)])[0];
        weights.Matrices["words"] = QuantizedMatrix.Of(sums, Shape.WordRows);
        return BiLstmTagger.FromWeights(Header, Shape, weights);
    }

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords)
    {
        var losses = new List<Func<Tensor>>();
        IEnumerable<Lesson> lessons = curriculum.Epoch(epoch, Epochs, random).SelectMany(InParts);
        foreach (IGrouping<int, Lesson> ofOneLength in lessons.GroupBy(static lesson => lesson.Length))
        {
            foreach (Lesson[] batch in ofOneLength.Chunk(BatchWords / ofOneLength.Key))
            {
                int seed = random.Next(int.MaxValue);
                losses.Add(() => Loss(batch, new SeededRandom(seed)) / BatchWords);
            }
        }

        return losses;
    }

    protected override Tensor WordVectors(long[] rows, double dropout)
    {
        // Hiding a word's own vector teaches it to read the other two, as it must for rare words.
        long[] ownRows = Array.ConvertAll(rows, static row => row <= OwnWords ? row : 0);
        Tensor own = Lookup("words", ownRows) * Dropout(ones(rows.Length, 1), dropout);
        Tensor pieces = Lookup("pieces", rows).matmul(this["projection"].t());
        Tensor setVectors = this["setFeatures"].matmul(this["classes"]);
        return own + pieces + setVectors.index_select(0, tensor(Array.ConvertAll(rows, row => setOfRow[row])));
    }

    /// <summary>
    /// The commonest words first. Being in the dictionary counts as two uses, and being a verb as one more.
    /// </summary>
    private static string[] VocabularyOf(Curriculum curriculum, WordNet wordNet)
    {
        const WordClasses AnyVerb = WordClasses.Verb | WordClasses.ThirdPerson | WordClasses.Past | WordClasses.Gerund;
        IEnumerable<string> listed = wordNet
            .Spellings.Where(static word => word.Value != WordClasses.Plural)
            .Select(static word => word.Key);
        IEnumerable<string> verbs = wordNet
            .Spellings.Where(static word => (word.Value & AnyVerb) != 0)
            .Select(static word => word.Key);
        IEnumerable<string> used = curriculum.All.SelectMany(static lesson => lesson.Words).Select(WordForm.Simplify);
        return
        [
            .. used.Concat(listed)
                .Concat(listed)
                .Concat(verbs)
                .CountBy(static word => word)
                .Where(static word => !ContactDetails.IsOne(word.Key))
                .OrderByDescending(static word => word.Value)
                .Take(MostWords)
                .Select(static word => word.Key),
        ];
    }

    private static string CharactersOf(Curriculum curriculum)
    {
        IEnumerable<char> all = curriculum
            .All.SelectMany(static lesson => lesson.Words)
            .SelectMany(static word => word);
        var common = all.CountBy(static c => c)
            .Where(static c => c.Value >= LeastCharacterUses && !char.IsSurrogate(c.Key));
        return string.Concat(common.Select(static c => c.Key));
    }

    private static IEnumerable<Lesson> InParts(Lesson lesson)
    {
        int middle = lesson.Length / 2;
        return lesson.Length <= LongestSentence
            ? [lesson]
            : InParts(lesson[..middle]).Concat(InParts(lesson[middle..]));
    }

    private Spelling Spell(string form, SeededRandom random)
    {
        if (!spellings.TryGetValue(form, out Spelling? spelling))
        {
            spelling = Shape.Spell(form);
            spellings[form] = spelling;
        }

        return random.NextFraction() < UnknownShare ? spelling with { Word = 0 } : spelling;
    }

    /// <summary>
    /// The log of the sum over all paths, less the score that a path has on average when each word's class is drawn
    /// from the teacher's distribution. A disputed word also has a loss of its own, as far as it is disputed.
    /// </summary>
    private Tensor Loss(Lesson[] batch, SeededRandom random)
    {
        int classes = Shape.Labels.Count;
        int length = batch[0].Length;
        Spelling[][] sentences = Array.ConvertAll(batch, lesson =>
            Array.ConvertAll(lesson.Words, word => Spell(word, random))
        );
        Tensor emissions = Forward(sentences, DropoutRate);
        Tensor allPaths = ForwardScores(emissions).logsumexp(1).sum();

        Tensor byWord = Targets.Of(batch, classes);
        Tensor targets = byWord.reshape(batch.Length, length, classes);
        Tensor earlier = targets.narrow(1, 0, length - 1).reshape(-1, classes);
        Tensor later = targets.narrow(1, 1, length - 1).reshape(-1, classes);
        Tensor starts = targets.select(1, 0).sum(0, keepdim: true);
        Tensor steps = cat([starts, earlier.t().matmul(later)], dim: 0);
        Tensor expected = (emissions * targets).sum() + (steps * Transitions).sum();

        Tensor scores = emissions.reshape(-1, classes);
        Tensor dispute = Targets.DisputeWeights(scores, byWord) - 1;
        return allPaths - expected - (scores.log_softmax(1) * (byWord * dispute)).sum();
    }
}
