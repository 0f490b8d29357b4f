using PosTools.Algorithms.Lemmatizers.EnglishLemmas;
using PosTools.Algorithms.Morphology;
using PosTools.Algorithms.Splitters.Boundaries;
using PosTools.Algorithms.Taggers.UniversalChoice;
using PosTools.Infrastructure.Storage;

namespace PosTools.Pipeline.Catalog;

/// <summary>The shipped models that serve every English tagger, and the credit that all shipped models carry.</summary>
internal static class BuiltInModels
{
    public const string Treebanks = "UD English-EWT 2.16 and ten genres of UD English-GUM 2.16";
    public const string TeacherData = Treebanks + ", with WordNet 3.0 and model-labelled tldr-pages";
    public const string StudentData =
        Treebanks + ", with WordNet 3.0 and the model-labelled texts that NOTICE.md lists";
    public const string License = "CC BY-SA 4.0";

    public const string FeaturesFile = "features.posmodel";
    public const string LemmasFile = "lemmas.posmodel";
    public const string SplittingFile = "splitting.posmodel";
    public const string UniversalChooserFile = "penn-to-universal.posmodel";

    private static readonly OnFirstUse<LabelChooser> FeaturesOnUse = new(static () =>
        LabelChooser.Read(ModelFile.OpenEmbedded(FeaturesFile, LabelChooser.FileKind))
    );

    private static readonly OnFirstUse<LemmaModel> LemmasOnUse = new(static () =>
        LemmaModel.Read(ModelFile.OpenEmbedded(LemmasFile, LemmaModel.FileKind))
    );

    private static readonly OnFirstUse<SplittingModel> SplittingOnUse = new(static () =>
        SplittingModel.Read(ModelFile.OpenEmbedded(SplittingFile, SplittingModel.FileKind))
    );

    private static readonly OnFirstUse<UniversalChooser> UniversalChooserOnUse = new(static () =>
        UniversalChooser.Read(ModelFile.OpenEmbedded(UniversalChooserFile, UniversalChooser.FileKind))
    );

    public static LabelChooser Features => FeaturesOnUse.Value;

    public static LemmaModel Lemmas => LemmasOnUse.Value;

    public static SplittingModel Splitting => SplittingOnUse.Value;

    public static UniversalChooser UniversalChooser => UniversalChooserOnUse.Value;
}
