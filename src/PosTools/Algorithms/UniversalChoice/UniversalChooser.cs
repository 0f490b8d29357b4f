using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Linear;
using PosTools.Words.Spelling;
using PosTools.Words.TagSets;

namespace PosTools.Algorithms.UniversalChoice;

/// <summary>
/// Picks each word's Universal tag given its Penn tag. The tag table says which are possible; where it allows
/// several (VBZ is VERB or AUX), a perceptron reads the context.
/// </summary>
internal sealed class UniversalChooser(FeatureWeights weights)
{
    public const string FileKind = "converter";

    private static readonly Dictionary<string, int[]> Possible = TagInventory
        .Of(TagSet.Penn)
        .Tags.ToDictionary(
            static tag => tag.Tag,
            static tag => Array.ConvertAll(tag.EquivalentsIn(TagSet.Universal), UniversalTags.IndexOf)
        );

    public static UniversalChooser Read(ModelReader reader) =>
        new(FeatureWeights.Read(reader, UniversalTags.Names.Length));

    public static UniversalChooser Train(IReadOnlyList<Sentence> corpus)
    {
        const int Epochs = 8;
        const float Margin = 12;
        var examples = new List<(uint[] Features, int[] Possible, int Gold)>();
        var features = new FeatureList();
        foreach (Sentence sentence in corpus)
        {
            string[] forms = sentence.ToBuffer().Forms;
            string[] words = Array.ConvertAll(forms, WordForm.Simplify);
            string[] tags = Array.ConvertAll(sentence.Words, static token => token.Tag);
            for (int i = 0; i < forms.Length; i++)
            {
                int gold = UniversalTags.IndexOf(sentence.Words[i].UniversalTag);
                if (Possible.GetValueOrDefault(tags[i]) is { Length: > 1 } possible && possible.Contains(gold))
                {
                    Describe(forms[i], words, tags, i, features);
                    examples.Add((features.ToArray(), possible, gold));
                }
            }
        }

        var learner = new AveragedPerceptron(UniversalTags.Names.Length);
        var random = new SeededRandom(1);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(examples);
            foreach ((uint[] hashes, int[] possible, int gold) in examples)
            {
                float[] scores = learner.Score(hashes, hashes.Length);
                int rival = possible.Where(tag => tag != gold).OrderByDescending(tag => scores[tag]).First();
                learner.Learn(hashes, hashes.Length, gold, rival, scores[gold] - scores[rival] < Margin);
            }
        }

        return new UniversalChooser(learner.Average(scale: 5 / Margin, smallest: 0.5f));
    }

    /// <summary>Fills <paramref name="universal"/>, and multiplies each probability by that of the choice.</summary>
    public void Choose(string[] forms, string[] pennTags, int[] universal, float[]? probabilities = null)
    {
        string[] words = Array.ConvertAll(forms, WordForm.Simplify);
        var features = new FeatureList();
        float[] scores = new float[UniversalTags.Names.Length];
        for (int i = 0; i < forms.Length; i++)
        {
            int[]? possible = Possible.GetValueOrDefault(pennTags[i])
                ?? Possible.GetValueOrDefault(TagInfo.Find(pennTags[i], TagSet.Penn)?.Tag ?? string.Empty);
            int best = possible?[0] ?? UniversalTags.None;
            if (possible is { Length: > 1 })
            {
                Describe(forms[i], words, pennTags, i, features);
                weights.Score(features, scores);
                foreach (int tag in possible)
                {
                    best = scores[tag] > scores[best] ? tag : best;
                }

                if (probabilities is not null)
                {
                    probabilities[i] /= (float)possible.Sum(tag => Math.Exp(scores[tag] - scores[best]));
                }
            }

            universal[i] = best;
        }
    }

    public void Save(string path) => ModelFile.Save(path, FileKind, weights.Write);

    private static void Describe(string form, string[] words, string[] tags, int i, FeatureList features)
    {
        Atom Tag(int at) => at >= 0 && at < tags.Length ? tags[at] : Atom.Edge;
        Atom Word(int at) => at >= 0 && at < words.Length ? words[at] : Atom.Edge;

        // Whether a verb or conjunction heads a clause shows in the next verb, and in what lies on the way to it.
        int verb = i + 1;
        while (
            verb < tags.Length
            && verb < i + 12
            && !tags[verb].StartsWith("V", StringComparison.Ordinal)
            && tags[verb] is not ("MD" or "TO" or "," or "." or ":" or "WDT" or "WP")
        )
        {
            verb++;
        }

        int next = i + 1;
        while (next < tags.Length && next < i + 6 && tags[next] is "RB" or "``" or "PRP" or "RBR")
        {
            next++;
        }

        bool followsThere =
            Array.IndexOf(tags, "EX", Math.Max(0, i - 4), Math.Min(tags.Length, i + 2) - Math.Max(0, i - 4)) >= 0;
        Atom tag = tags[i];
        Atom word = tag & Word(i);
        features.Clear();
        features.Add(1, "tag", tag);
        features.Add(2, "word", word);
        features.Add(3, "word and next tag", word & Tag(i + 1));
        features.Add(4, "word and previous tag", word & Tag(i - 1));
        features.Add(5, "word and next word", word & Word(i + 1));
        features.Add(6, "word and previous word", word & Word(i - 1));
        features.Add(7, "next two tags", tag & Tag(i + 1) & Tag(i + 2));
        features.Add(8, "next three tags", tag & Tag(i + 1) & Tag(i + 2) & Tag(i + 3));
        features.Add(9, "word and next two tags", word & Tag(i + 1) & Tag(i + 2));
        features.Add(10, "next tag", tag & Tag(i + 1));
        features.Add(11, "next word", tag & Word(i + 1));
        features.Add(12, "word and next verb", word & Tag(verb));
        features.Add(13, "next tag and next verb", tag & Tag(i + 1) & Tag(verb));
        features.Add(14, "word and next full word's tag", word & Tag(next));
        features.Add(15, "word near 'there'", word & Atom.Of(followsThere));
        features.Add(16, "suffix", tag & WordForm.Suffix(words[i], 3));
        features.Add(17, "shape", tag & WordForm.Shape(form));
        features.Add(18, "word and tags around", word & Tag(i - 1) & Tag(i + 1));
        features.Add(19, "word, previous tag and next verb", word & Tag(i - 1) & Tag(verb));
        features.Add(20, "word and next verb's word", word & Word(verb));
    }
}
