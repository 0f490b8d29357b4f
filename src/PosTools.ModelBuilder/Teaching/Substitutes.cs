using PosTools.Infrastructure.Numerics;
using PosTools.ModelBuilder.Dictionary;

namespace PosTools.ModelBuilder.Teaching;

/// <summary>
/// Words from WordNet that may stand in for a noun or a verb, chosen so that only the context tells which.
/// </summary>
internal sealed class Substitutes
{
    /// <summary>A common word is drawn more often than a rare one, but far less so than in text.</summary>
    private const double Flattening = 0.4;

    private readonly WordNet wordNet;
    private readonly string[] nounsOrVerbs;
    private readonly string[] nounsOrAdjectives;
    private readonly string[] nouns;

    /// <param name="wordNet">The dictionary.</param>
    /// <param name="functionWords">
    /// Words such as "will" and "while", whose rare uses are not worth the confusion.
    /// </param>
    public Substitutes(WordNet wordNet, HashSet<string> functionWords)
    {
        this.wordNet = wordNet;
        string[] allNouns = [.. wordNet.Lemmas(WordClasses.Noun).Where(lemma => !functionWords.Contains(lemma))];
        nounsOrVerbs = Weighted(allNouns, WordClasses.Verb);
        nounsOrAdjectives = Weighted(allNouns, WordClasses.Adjective);

        // WordNet also lists forms such as "running" and "glasses" as nouns.
        string[] plainNouns = Array.FindAll(allNouns, lemma => wordNet.ClassesOf(lemma) == WordClasses.Noun);
        nouns = Weighted(plainNouns, WordClasses.Noun);
    }

    public string NounOrVerb(string tag, SeededRandom random) => Draw(nounsOrVerbs, tag, random);

    public string NounOrAdjective(string tag, SeededRandom random) => Draw(nounsOrAdjectives, tag, random);

    public string Noun(string tag, SeededRandom random) => Draw(nouns, tag, random);

    /// <summary>The nouns that are in another class too, each as many times as it should be drawn.</summary>
    private string[] Weighted(string[] lemmas, WordClasses other)
    {
        var pool = new List<string>();
        foreach (string lemma in lemmas.Where(lemma => wordNet.WeightOf(other, lemma) > 0))
        {
            // The lesser of the two uses counts twice, which favours words that really are used both ways.
            int asNoun = wordNet.WeightOf(WordClasses.Noun, lemma);
            int asOther = wordNet.WeightOf(other, lemma);
            double weight = Math.Sqrt((double)(asNoun + asOther) * Math.Min(asNoun, asOther));
            pool.AddRange(Enumerable.Repeat(lemma, (int)Math.Round(Math.Pow(weight, Flattening))));
        }

        return [.. pool];
    }

    private string Draw(string[] pool, string tag, SeededRandom random) =>
        wordNet.Inflect(pool[random.Next(pool.Length)], tag)[0];
}
