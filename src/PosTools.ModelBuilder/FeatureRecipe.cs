using PosTools.Algorithms.Morphology;
using PosTools.Infrastructure.Storage;
using PosTools.ModelBuilder.Sources;
using PosTools.Pipeline.Catalog;
using PosTools.Text.Tokens;

namespace PosTools.ModelBuilder;

/// <summary>Trains the model behind English words' features.</summary>
internal static class FeatureRecipe
{
    public static void Build(Workspace work)
    {
        // GUM gives some words other features than EWT does, and a mix of the two would follow neither.
        List<Sentence> corpus = [.. work.Web.Where(static sentence => !sentence.Words.Any(IsContactDetail))];
        var chooser = LabelChooser.Train(corpus, Read, FeaturesOf, Workspace.ShippedOptions());
        ModelFile.Save(work.ModelPath(BuiltInModels.FeaturesFile), LabelChooser.FileKind, chooser.Write);
    }

    private static bool IsContactDetail(Token word) => ContactDetails.IsOne(word.Text);

    private static TaggedSpellings Read(Sentence sentence) => TaggedSpellings.Of(sentence.Words);

    /// <summary>
    /// A misspelling cannot be told from tags, and what a fixed expression acts as follows from the tree.
    /// </summary>
    private static string? FeaturesOf(Token word) =>
        FeatureText.Keep(word.Features, static name => name is not ("Typo" or "ExtPos"));
}
