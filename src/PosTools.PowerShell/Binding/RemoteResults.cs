using static PosTools.PowerShell.Binding.PipedObjects;

namespace PosTools.PowerShell.Binding;

/// <summary>Rebuilds counts and reports from the property bags that jobs and remoting make of them.</summary>
internal static class RemoteResults
{
    /// <summary>The result that the object is or was; null for anything else.</summary>
    public static object? ToResult(PSObject input) =>
        input switch
        {
            { BaseObject: not PSCustomObject } => input.BaseObject,
            _ when Is(input, "PosTools.TagCount") => ToTagCount(input),
            _ when RemoteAnswers.ToAnswer(input) is { } answer => answer,
            _ when Is(input, "PosTools.AccuracyReport") => ToAccuracyReport(input),
            _ when Is(input, "PosTools.AmbiguityReport") => ToAmbiguityReport(input),

            // These have properties that would make them pass for a token or a sentence.
            _ when Is(input, "PosTools.Explanation") || Is(input, "PosTools.Phrase") => null,
            _ => ToPassage(input) ?? ToSentence(input) ?? (object?)ToToken(input),
        };

    /// <summary>A model does not survive the trip, and its bare name might pick a built-in one by mistake.</summary>
    public static void RefuseRemoteModel(object value)
    {
        if (value is not PSObject { BaseObject: PSCustomObject } bag)
        {
            return;
        }

        string name = Name(bag, "Name");
        bool isOwnTagger = Is(bag, "PosTools.Tagger") && TextOf(bag, "TrainingData") != Tagger.Find(name)?.TrainingData;
        if (isOwnTagger || Is(bag, "PosTools.Parser"))
        {
            throw new PosToolsException(
                $"The model '{name}' came from another process, and lost its data on the way. "
                    + "Export it, and pass the file's path."
            );
        }
    }

    private static string Name(PSObject bag, string property) => TextOf(bag, property) ?? string.Empty;

    private static int Count(PSObject bag, string property) => Number(bag, property) ?? 0;

    private static List<T> ListOf<T>(PSObject bag, string property, Func<PSObject, T> read) =>
        [.. (Items(bag, property) ?? []).Select(read)];

    private static AccuracyReport ToAccuracyReport(PSObject bag) =>
        new(Name(bag, "Tagger"), Arguments.ToTagSet(TextOf(bag, "TagSet")) ?? TagSet.Custom)
        {
            Accuracy = Real(bag, "Accuracy"),
            Correct = Count(bag, "Correct"),
            Total = Count(bag, "Total"),
            KnownAccuracy = Real(bag, "KnownAccuracy"),
            UnknownAccuracy = Real(bag, "UnknownAccuracy"),
            UnknownRate = Real(bag, "UnknownRate"),
            SentenceAccuracy = Real(bag, "SentenceAccuracy"),
            WordF1 = Real(bag, "WordF1"),
            SentenceF1 = Real(bag, "SentenceF1"),
            FeatureAccuracy = Real(bag, "FeatureAccuracy"),
            LemmaAccuracy = Real(bag, "LemmaAccuracy"),
            Uas = Real(bag, "Uas"),
            Las = Real(bag, "Las"),
            WordsPerSecond = Real(bag, "WordsPerSecond"),
            PValue = Real(bag, "PValue"),
            Interval = ToInterval(bag.Properties["Interval"]?.Value),
            PerTag = ListOf(bag, "PerTag", static tag => new TagScore(
                Name(tag, "Tag"),
                Count(tag, "Count"),
                Count(tag, "Predicted"),
                Count(tag, "Correct")
            )),
            Confusions = ListOf(bag, "Confusions", static pair => new Confusion(
                Name(pair, "Gold"),
                Name(pair, "Predicted"),
                Count(pair, "Count")
            )),
            Errors = ListOf(bag, "Errors", static error =>
                TaggingError.FromContext(
                    Name(error, "Text"),
                    Name(error, "Context"),
                    Name(error, "Gold"),
                    Name(error, "Predicted")
                )
            ),
        };

    private static AmbiguityReport ToAmbiguityReport(PSObject bag) =>
        new(
            ListOf(bag, "Histogram", static bin => new AmbiguityBin(
                Count(bin, "TagCount"),
                Count(bin, "Types"),
                Count(bin, "Tokens")
            )),
            ListOf(bag, "MostAmbiguous", static word => new AmbiguousWord(
                Name(word, "Word"),
                ListOf(word, "Tags", Arguments.ToText),
                Count(word, "Count")
            ))
        );

    private static TagCount ToTagCount(PSObject bag) =>
        new(Name(bag, "Name"), (long)(Real(bag, "Count") ?? 0), Real(bag, "Fraction") ?? 0);

    private static ConfidenceInterval? ToInterval(object? value)
    {
        if (value is not PSObject bag)
        {
            return null;
        }

        return Real(bag, "Lower") is { } lower && Real(bag, "Upper") is { } upper ? new(lower, upper) : null;
    }
}
