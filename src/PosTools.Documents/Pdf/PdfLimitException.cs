namespace PosTools.Documents.Pdf;

/// <summary>
/// Stops PdfPig at a limit. The message goes on from the name of the file, which only the reader knows.
/// </summary>
internal sealed class PdfLimitException(FormattableString excess)
    : Exception($"{Invariant(excess)}, which is the limit.");
