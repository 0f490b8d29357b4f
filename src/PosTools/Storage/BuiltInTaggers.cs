namespace PosTools;

/// <summary>The taggers that ship with the library. Listing them loads none.</summary>
internal static class BuiltInTaggers
{
    public const string Treebanks = "UD English-EWT 2.16 and ten genres of UD English-GUM 2.16";
    public const string ModelLicense = "CC BY-SA 4.0";

    public static readonly Tagger Default = Trained("Default", "Perceptron", "perceptron");

    public static readonly Tagger[] All = [Default];

    private static Tagger Trained(string name, string algorithm, string file) =>
        new(name, algorithm, Treebanks, ModelLicense, () => TaggerFile.Read(ModelFile.OpenEmbedded(file + ".postagger", TaggerFile.Kind)));
}
