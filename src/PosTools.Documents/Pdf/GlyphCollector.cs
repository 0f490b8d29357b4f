using PosTools.Infrastructure.Checks;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Geometry;
using UglyToad.PdfPig.Graphics;
using UglyToad.PdfPig.Graphics.Operations;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokens;

namespace PosTools.Documents.Pdf;

/// <summary>Follows the drawing of one page, and keeps its glyphs and whether it has pictures.</summary>
internal sealed class GlyphCollector(
    DrawnPageFactory document,
    int number,
    DictionaryToken page,
    CropBox cropBox,
    UserSpaceUnit unit,
    PageRotationDegrees rotation,
    TransformationMatrix matrix
)
    : BaseStreamProcessor<DrawnPage>(
        number,
        document.ResourceStore,
        document.PdfScanner,
        document.PageContentParser,
        document.FilterProvider,
        cropBox,
        unit,
        rotation,
        matrix,
        document.ParsingOptions
    )
{
    /// <summary>About as many as a few words take, when they are drawn as outlines.</summary>
    private const int CurvesInPicture = 100;

    private readonly PdfObjects objects = document.Objects;
    private readonly PdfRectangle bounds = cropBox.GetVisibleBounds(rotation);
    private readonly List<Glyph> glyphs = [];
    private readonly Stack<DictionaryToken> forms = [];
    private readonly Stack<(int Start, string? ActualText)> spans = [];
    private double largestPicture = -1;
    private int curves;
    private bool hasInvisibleText;

    public override DrawnPage Process(int pageNumberCurrent, IReadOnlyList<IGraphicsStateOperation> operations)
    {
        Stack<CurrentGraphicsState> initial = CloneAllStates();
        ProcessOperations(operations);
        GraphicsStack = initial;
        return new DrawnPage(PageNumber, bounds.Height, [.. glyphs])
        {
            HasPicture = largestPicture >= 0 || curves >= CurvesInPicture,
            IsScan = largestPicture > bounds.Area / 2 && !hasInvisibleText,
        };
    }

    /// <summary>The words that the appearance of a field or a note shows.</summary>
    public string TextOf(StreamToken appearance)
    {
        int start = glyphs.Count;
        ProcessFormXObject(appearance, NameToken.Ap);
        return string.Join(' ', Fragments.Of(glyphs[start..]).Select(static fragment => fragment.Text));
    }

    public override void RenderGlyph(
        IFont font,
        CurrentGraphicsState currentState,
        double fontSize,
        double pointSize,
        int code,
        string unicode,
        long currentOffset,
        in TransformationMatrix renderingMatrix,
        in TransformationMatrix textMatrix,
        in TransformationMatrix transformationMatrix,
        CharacterBoundingBox characterBoundingBox
    )
    {
        if (glyphs.Count == Limits.PdfPageLetters)
        {
            throw new PdfLimitException($"has more than {Limits.PdfPageLetters:N0} letters on page {PageNumber}");
        }

        hasInvisibleText |= currentState.FontState.TextRenderingMode == TextRenderingMode.Neither;
        FontSpelling spelling = SpellingOf(font, currentState.FontState.FontName);
        string text = spelling.Of(code);
        if (text is [>= '\u0300' and <= '\u036F'] && glyphs is [.., { Text: [.., char last] }] && char.IsLetter(last))
        {
            glyphs[^1] = glyphs[^1] with { Text = glyphs[^1].Text + text };
            return;
        }

        TransformationMatrix toPage = renderingMatrix.Multiply(textMatrix).Multiply(transformationMatrix);
        PdfPoint start = toPage.Transform(new PdfPoint(0, 0));
        PdfPoint end = toPage.Transform(new PdfPoint(characterBoundingBox.Width, 0));
        double direction = Direction(toPage);
        (double sin, double cos) = Math.SinCos(direction);
        double left = (start.X * cos) + (start.Y * sin);
        double right = (end.X * cos) + (end.Y * sin);
        double baseline = bounds.Height - ((start.Y * cos) - (start.X * sin));
        double size = Math.Max(1, Math.Round(pointSize, 1));
        glyphs.Add(new Glyph(text, left, right, baseline, size, spelling.IsBold) { Direction = direction });
    }

    public override void BeginMarkedContent(
        NameToken name,
        NameToken? propertyDictionaryName,
        DictionaryToken? properties
    )
    {
        if (propertyDictionaryName is not null)
        {
            properties ??= ResourceStore.GetMarkedContentPropertiesDictionary(propertyDictionaryName);
        }

        spans.Push((glyphs.Count, objects.Text(properties?.Data.GetValueOrDefault("ActualText"))));
    }

    /// <summary>A span may say what its glyphs stand for, where their font does not.</summary>
    public override void EndMarkedContent()
    {
        if (!spans.TryPop(out (int Start, string? ActualText) span) || string.IsNullOrEmpty(span.ActualText))
        {
            return;
        }

        if (glyphs.FindIndex(span.Start, static glyph => glyph.Text == Glyph.Unknown) >= 0)
        {
            Glyph whole = glyphs[span.Start] with { Text = span.ActualText, Right = glyphs[^1].Right };
            glyphs.RemoveRange(span.Start, glyphs.Count - span.Start);
            glyphs.Add(whole);
        }
    }

    public override void BezierCurveTo(double x1, double y1, double x2, double y2, double x3, double y3) => curves++;

    public override void BezierCurveTo(double x2, double y2, double x3, double y3) => curves++;

    // Lines, fills and clipping have no bearing on text.
    public override void BeginSubpath() { }

    public override PdfPoint? CloseSubpath() => null;

    public override void StrokePath(bool close) { }

    public override void FillPath(FillingRule fillingRule, bool close) { }

    public override void FillStrokePath(FillingRule fillingRule, bool close) { }

    public override void MoveTo(double x, double y) { }

    public override void LineTo(double x, double y) { }

    public override void Rectangle(double x, double y, double width, double height) { }

    public override void EndPath() { }

    public override void ClosePath() { }

    public override void ModifyClippingIntersect(FillingRule clippingRule) { }

    public override void PaintShading(NameToken shadingName) { }

    protected override void ClipToRectangle(PdfRectangle rectangle, FillingRule clippingRule) { }

    protected override void RenderXObjectImage(XObjectContentRecord xObjectContentRecord) => NotePicture();

    protected override void RenderInlineImage(InlineImage inlineImage) => NotePicture();

    protected override void ProcessFormXObject(StreamToken formStream, NameToken xObjectName)
    {
        if (forms.Count == Limits.DocumentNesting)
        {
            throw new PdfLimitException($"is nested more than {Limits.DocumentNesting} deep");
        }

        forms.Push(formStream.StreamDictionary);
        try
        {
            base.ProcessFormXObject(formStream, xObjectName);
        }
        finally
        {
            forms.Pop();
        }
    }

    /// <summary>
    /// The direction of writing in whole eighths of a turn, so that a slightly skewed scan counts as level.
    /// </summary>
    private static double Direction(TransformationMatrix toPage)
    {
        const double Eighth = Math.PI / 4;
        double angle = Math.Round(Math.Atan2(toPage.B, toPage.A) / Eighth) * Eighth;
        return angle <= -Math.PI ? Math.PI : angle;
    }

    private void NotePicture()
    {
        PdfRectangle picture = CurrentTransformationMatrix.Transform(new PdfRectangle(0, 0, 1, 1));
        largestPicture = Math.Max(largestPicture, picture.Area);
    }

    private FontSpelling SpellingOf(IFont font, NameToken? name)
    {
        if (!document.Spellings.TryGetValue(font, out FontSpelling? spelling))
        {
            DictionaryToken? dictionary = forms
                .Append(page)
                .Select(owner => objects.As<DictionaryToken>(objects.Inherited(owner, "Resources")))
                .Select(resources => objects.Get<DictionaryToken>(resources, "Font"))
                .Select(fonts => objects.Get<DictionaryToken>(fonts, name?.Data ?? ""))
                .FirstOrDefault(static found => found is not null);
            spelling = new FontSpelling(font, dictionary, objects);
            document.Spellings[font] = spelling;
        }

        return spelling;
    }
}
