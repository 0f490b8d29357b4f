using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Exceptions;
using UglyToad.PdfPig.Tokens;

namespace PosTools.Documents.Pdf;

/// <summary>
/// Reads a PDF, which knows only where each letter stands. Letters become fragments, running heads go, fragments become
/// lines in reading order, and lines become paragraphs.
/// </summary>
internal static class PdfReader
{
    public static IEnumerable<Passage> Read(DocumentInput input)
    {
        List<PageText> pages = Load(input);
        CheckForText(pages, input);
        pages.ForEach(page => NoteLosses(page, input.Unread));
        LineNumbers.Remove(pages);
        RunningHeads.Remove(pages);
        List<TextLine> lines = [.. pages.SelectMany(page => Lines(page, input.Options.Cancellation))];
        return new Paragraphs(lines).Read();
    }

    /// <summary>Notes come after the page's own text, so that they cut none of its sentences.</summary>
    private static IEnumerable<TextLine> Lines(PageText page, CancellationToken cancellation)
    {
        List<Fragment> notes = FormLabels.Attach(page);
        IEnumerable<TextLine> noteLines = notes.Select(note => new TextLine(
            note,
            new Column(page.Number, note.Right),
            IsCell: true
        ));
        return ReadingOrder.Lines(page, cancellation).Concat(noteLines);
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
            ReadPages(document, pages, input.Options.Cancellation);
            if (HasXfaForm(document))
            {
                input.Unread.Add("page", 1, "an XFA form starts, whose own text and answers are not read");
            }
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // PdfPig meets a damaged file with exceptions of every type.
            throw filters.Fault ?? input.Fault(Describe(error, pages.Count), error);
        }

        return filters.Fault is null ? pages : throw filters.Fault;
    }

    private static void ReadPages(PdfDocument document, List<PageText> pages, CancellationToken cancellation)
    {
        document.AddPageFactory<DrawnPage, DrawnPageFactory>();
        long letters = 0;
        long fragments = 0;
        foreach (DrawnPage drawn in document.GetPages<DrawnPage>())
        {
            cancellation.ThrowIfCancellationRequested();
            PageText page = Fragments.Read(drawn);
            pages.Add(page);
            letters += drawn.Glyphs.Count + drawn.Entries.Sum(static entry => (long)entry.Text.Length);
            fragments += page.Fragments.Count + page.Entries.Count;
            if (letters > Limits.PdfLetters)
            {
                throw new PdfLimitException($"has more than {Limits.PdfLetters:N0} letters");
            }

            if (fragments > Limits.PdfLines)
            {
                throw new PdfLimitException($"has more than {Limits.PdfLines:N0} lines and cells");
            }
        }
    }

    private static bool HasXfaForm(PdfDocument document)
    {
        IToken? form = document.Structure.Catalog.CatalogDictionary.Data.GetValueOrDefault("AcroForm");
        return new PdfObjects(document.Structure.TokenScanner, document.Structure.FilterProvider)
                .As<DictionaryToken>(form)
                ?.Data.ContainsKey("XFA") == true;
    }

    private static string Describe(Exception error, int pagesRead) =>
        (error is PdfDocumentEncryptedException ? error : error.GetBaseException()) switch
        {
            PdfDocumentEncryptedException => "is encrypted. Save a copy without the password.",
            PdfLimitException limit => limit.Message,
            OutOfMemoryException => Invariant($"needs more memory than this process may use, at page {pagesRead + 1}."),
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

        bool hasText = pages.Exists(static page =>
            page.Entries.Count > 0 || (page.Fragments.Count > 0 && !page.IsPictureOnly)
        );
        if (!hasText && pages.Exists(static page => page.IsPictureOnly))
        {
            throw input.Fault("is scanned: it holds pictures and no text. Run it through OCR first.");
        }

        // A formula has a few letters without a meaning; a text in such a font has them throughout.
        const double MostUnreadable = 0.2;
        if (pages.Sum(static page => page.UnreadableLetters) > MostUnreadable * pages.Sum(static page => page.Letters))
        {
            throw input.Fault("is set in fonts that do not say which letters they draw. Run it through OCR first.");
        }
    }

    private static void NoteLosses(PageText page, UnreadText unread)
    {
        if (page.IsPictureOnly)
        {
            unread.Add("page", page.Number, "there are pictures and no text");
        }

        if (page.UnreadableLetters > 0)
        {
            unread.Add(
                "page",
                page.Number,
                $"a font does not say which letters it draws, so they are given as {Glyph.Unknown}"
            );
        }

        if (page.HasSidewaysText)
        {
            unread.Add("page", page.Number, "text that runs sideways is left out");
        }

        page.Losses.ForEach(cause => unread.Add("page", page.Number, cause));
    }
}
