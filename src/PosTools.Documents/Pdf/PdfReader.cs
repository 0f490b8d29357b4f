using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Exceptions;

namespace PosTools.Documents.Pdf;

/// <summary>
/// Reads a PDF, which knows only where each letter stands. Letters become fragments, running heads go, fragments become
/// lines in reading order, and lines become paragraphs.
/// </summary>
internal static class PdfReader
{
    private const int MostPagesListed = 10;

    public static IEnumerable<Passage> Read(DocumentInput input)
    {
        List<PageText> pages = Load(input);
        CheckForText(pages, input);
        RunningHeads.Remove(pages);
        List<TextLine> lines = [.. pages.SelectMany(page => ReadingOrder.Lines(page, input.Options.Cancellation))];
        return new Paragraphs(lines).Read();
    }

    private static List<PageText> Load(DocumentInput input)
    {
        byte[] bytes = input.ReadBytes();
        if (bytes.AsSpan().IndexOf("%PDF-"u8) < 0)
        {
            throw input.Fault("is not a PDF: it has no PDF header.");
        }

        if (bytes.AsSpan().LastIndexOf("%%EOF"u8) < bytes.AsSpan().LastIndexOf("endobj"u8))
        {
            throw input.Fault("is damaged: it is cut short.");
        }

        var filters = new CheckedFilters(input);
        var options = new ParsingOptions { FilterProvider = filters, MaxStackDepth = Limits.DocumentNesting };
        var pages = new List<PageText>();
        try
        {
            using var document = PdfDocument.Open(bytes, options);
            foreach (Page page in document.GetPages())
            {
                input.Options.Cancellation.ThrowIfCancellationRequested();
                pages.Add(Fragments.Read(page));
            }
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // PdfPig meets a damaged file with exceptions of every type.
            throw filters.Fault ?? input.Fault(Describe(error, pages.Count), error);
        }

        return filters.Fault is null ? pages : throw filters.Fault;
    }

    private static string Describe(Exception error, int pagesRead) =>
        (error is PdfDocumentEncryptedException ? error : error.GetBaseException()) switch
        {
            PdfDocumentEncryptedException => "is encrypted. Save a copy without the password.",
            PdfDocumentStackDepthException => Invariant(
                $"is nested more than {Limits.DocumentNesting} deep, which is the limit."
            ),
            _ when pagesRead > 0 => Invariant($"is damaged: page {pagesRead + 1} cannot be read."),
            _ => "is damaged: its structure cannot be read.",
        };

    private static void CheckForText(List<PageText> pages, DocumentInput input)
    {
        if (pages.Count == 0)
        {
            throw input.Fault("is damaged: it has no pages.");
        }

        int[] scanned = [.. pages.Where(static page => page.IsPictureOnly).Select(static page => page.Number)];
        if (pages.All(static page => page.Fragments.Count == 0 || page.IsPictureOnly) && scanned.Length > 0)
        {
            throw input.Fault("is scanned: it holds pictures and no text. Run it through OCR first.");
        }

        // A formula has a few letters without a meaning; a text in such a font has them throughout.
        const double MostUnreadable = 0.2;
        if (pages.Sum(static page => page.UnreadableLetters) > MostUnreadable * pages.Sum(static page => page.Letters))
        {
            throw input.Fault("is set in fonts that do not say which letters they draw. Run it through OCR first.");
        }

        if (scanned.Length > 0)
        {
            string listed = string.Join(", ", scanned.Take(MostPagesListed));
            string more = scanned.Length > MostPagesListed ? " and more" : "";
            input.Options.Warning?.Invoke($"'{input.Name}' has pages with pictures and no text: {listed}{more}.");
        }
    }
}
