namespace PosTools.ModelBuilder;

/// <summary>How each shipped model is made.</summary>
internal static class Recipes
{
    public static readonly Dictionary<string, Action<Workspace>> All = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Converter"] = static work => UniversalChooser.Train(work.Train).Save(work.ModelPath(UniversalChooser.FileName)),
        ["Default"] = static work => work.Ship(PerceptronTrainer.Train(new TrainingSet(work.Train, Workspace.ShippedOptions())), "Perceptron"),
    };
}
