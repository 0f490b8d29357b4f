using PosTools.Infrastructure.Checks;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Geometry;
using UglyToad.PdfPig.Graphics.Operations;
using UglyToad.PdfPig.Logging;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Parser;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace PosTools.Documents.Pdf;

/// <summary>
/// Takes the place of PdfPig's own pages, which hide the codes of their letters and grow without a limit. PdfPig makes
/// one for each document, and needs this very constructor.
/// </summary>
internal sealed class DrawnPageFactory(
    IPdfTokenScanner scanner,
    IResourceStore resources,
    ILookupFilterProvider filters,
    IPageContentParser parser,
    ParsingOptions options
) : BasePageFactory<DrawnPage>(scanner, resources, filters, new BoundedParser(parser), options)
{
    public PdfObjects Objects { get; } = new(scanner, filters);

    public Dictionary<IFont, FontSpelling> Spellings { get; } = [];

    protected override DrawnPage ProcessPage(
        int pageNumber,
        DictionaryToken dictionary,
        NamedDestinations namedDestinations,
        MediaBox mediaBox,
        CropBox cropBox,
        UserSpaceUnit userSpaceUnit,
        PageRotationDegrees rotation,
        TransformationMatrix initialMatrix,
        IReadOnlyList<IGraphicsStateOperation> operations
    )
    {
        var collector = new GlyphCollector(
            this,
            pageNumber,
            dictionary,
            cropBox,
            userSpaceUnit,
            rotation,
            initialMatrix
        );
        DrawnPage page = collector.Process(pageNumber, operations);
        new Annotations(Objects, initialMatrix, collector.TextOf).AddTo(page, dictionary);
        return page;
    }

    /// <summary>
    /// PdfPig holds all of a page's instructions at once, in many times the room that they take in the file.
    /// </summary>
    private sealed class BoundedParser(IPageContentParser parser) : IPageContentParser
    {
        private int page;
        private long bytes;

        public IReadOnlyList<IGraphicsStateOperation> Parse(int pageNumber, IInputBytes inputBytes, ILog log)
        {
            bytes = inputBytes.Length + (pageNumber == page ? bytes : 0);
            page = pageNumber;
            return bytes <= Limits.PdfPageBytes
                ? parser.Parse(pageNumber, inputBytes, log)
                : throw new PdfLimitException(
                    $"has more than {Limits.PdfPageBytes >> 20} MB of text and drawings on page {page}"
                );
        }
    }
}
