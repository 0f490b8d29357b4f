using System.Text.RegularExpressions;
using PosTools.Algorithms.Splitters.Boundaries;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.ModelBuilder.Dictionary;
using PosTools.ModelBuilder.Sources;
using PosTools.Pipeline.Catalog;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.ModelBuilder.Splitting;

/// <summary>Trains the English splitting model on the treebanks, and on other text whose sentences are known.</summary>
internal static class SplittingRecipe
{
    // How much each text counts. The web treebank has real users' habits.
    private const float WebWeight = 1.5f;
    private const float EditedWeight = 0.5f;
    private const float MadeTextWeight = 0.3f;

    private static readonly string[] TechnicalTexts =
    [
        UnlabelledText.Commands,
        UnlabelledText.Manual,
        UnlabelledText.Tickets,
        "manuals",
    ];
    private static readonly Regex Compound = new(@"\b[A-Za-z]+(-[a-z]+)+\b");
    private static readonly Regex ItsOrLets = new(@"\b(its|lets)\b", RegexOptions.IgnoreCase);
    private static readonly Regex Contracted = new(@"\b(?:([Ii]t)(?:['’]s| is)|([Ll]et)['’]s)(?= )");

    public static void Build(Workspace work)
    {
        Dictionary<string, string[]> texts = UnlabelledText
            .Names(work)
            .ToDictionary(static name => name, name => UnlabelledText.Lines(work, name).ToArray());
        var trainer = new SplittingTrainer(CountTraits(work, texts));
        trainer.Add(MarkedText.Of(work.Web), WebWeight);
        trainer.Add(MarkedText.Of([.. work.Train.Skip(work.Web.Count)]), EditedWeight);
        foreach (MarkedText text in new MadeText(work, texts).All().Concat(Contractions(texts)))
        {
            trainer.Add(text, MadeTextWeight);
        }

        ModelFile.Save(work.ModelPath(BuiltInModels.SplittingFile), SplittingModel.FileKind, trainer.Train().Write);
    }

    private static FlatTable CountTraits(Workspace work, Dictionary<string, string[]> texts)
    {
        var counter = new TraitCounter();
        counter.AddTreebank(work.Train);
        foreach (string[] lines in texts.Values.SelectMany(static text => text.Chunk(size: 1_000)))
        {
            TextSplitter.Split(string.Join("\n\n", lines), RuleJudge.Instance).ForEach(counter.Add);
        }

        foreach (
            (string spelling, WordClasses classes) in work.WordNet.Spellings.Where(static word =>
                word.Value != WordClasses.Name
            )
        )
        {
            counter.AddCommon(new TextSlice(spelling), classes.HasFlag(WordClasses.Verb));
        }

        // A compound that prose uses is no program's name.
        IEnumerable<string> prose = texts
            .Where(static text => !TechnicalTexts.Contains(text.Key))
            .SelectMany(static text => text.Value);
        foreach (Match compound in prose.SelectMany(static line => Compound.Matches(line)))
        {
            counter.Add(SentenceBuffer.Of([compound.Value]));
            counter.AddCommon(new TextSlice(compound.Value), isVerb: false);
        }

        return counter.ToTable();
    }

    /// <summary>
    /// Edited text has "its" only as one word, and shows by "it's" and "it is" where it would be two.
    /// </summary>
    private static IEnumerable<MarkedText> Contractions(Dictionary<string, string[]> texts)
    {
        foreach (string line in texts.Values.SelectMany(static text => text))
        {
            if (ItsOrLets.IsMatch(line))
            {
                yield return new MarkedText(line, Starts: null, Contractions: []);
            }
            else if (Contracted.IsMatch(line))
            {
                string fused = Contracted.Replace(line, "$1$2s");
                yield return new MarkedText(
                    fused,
                    Starts: null,
                    [.. ItsOrLets.Matches(fused).Select(static match => match.Index)]
                );
            }
        }
    }
}
