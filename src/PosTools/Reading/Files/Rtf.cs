namespace PosTools.Reading.Files;

/// <summary>No reader takes RTF, and as plain text it would give its control words as prose.</summary>
internal static class Rtf
{
    public static bool Opens(string text) => text.TrimStart().StartsWith(@"{\rtf", StringComparison.Ordinal);

    public static PosToolsException Refusal(string name) =>
        new($"'{name}' is RTF, which cannot be read. Save it as .docx.");
}
