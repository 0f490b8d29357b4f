using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace PosTools.Documents.Pdf;

/// <summary>Reads what was filled in or typed onto a page, which a PDF keeps apart from the page's own text.</summary>
internal sealed class Annotations(PdfObjects objects, TransformationMatrix toPage, Func<StreamToken, string> textOf)
{
    private const int HiddenFlags = (1 << 1) | (1 << 5);
    private const int PasswordFlag = 1 << 13;
    private const int PushButtonFlag = 1 << 16;

    public void AddTo(DrawnPage page, DictionaryToken dictionary)
    {
        IEnumerable<DictionaryToken> shown = objects
            .Items(dictionary, "Annots")
            .Select(objects.As<DictionaryToken>)
            .OfType<DictionaryToken>()
            .Where(annotation => ((objects.Get<NumericToken>(annotation, "F")?.Int ?? 0) & HiddenFlags) == 0);
        foreach (DictionaryToken annotation in shown)
        {
            string? type = objects.Get<NameToken>(annotation, "Subtype")?.Data;
            string? contents = objects.Text(annotation.Data.GetValueOrDefault("Contents"));
            if (type == "Widget")
            {
                AddField(page, annotation);
            }
            else if (type == "FreeText")
            {
                Add(
                    page,
                    annotation,
                    EntryKind.Note,
                    string.IsNullOrEmpty(contents) ? Shown(page, annotation) : contents
                );
            }
            else if (type is not ("Link" or "Popup") && !string.IsNullOrWhiteSpace(contents))
            {
                page.Losses.Add("a comment is left out");
            }
        }
    }

    private void AddField(DrawnPage page, DictionaryToken field)
    {
        string? type = objects.As<NameToken>(objects.Inherited(field, "FT"))?.Data;
        int flags = objects.As<NumericToken>(objects.Inherited(field, "Ff"))?.Int ?? 0;
        if (type == "Btn" && (flags & PushButtonFlag) == 0)
        {
            Add(page, field, EntryKind.Box, IsTicked(field) ? "☒" : "☐");
        }
        else if (type is "Tx" or "Ch" && (flags & PasswordFlag) == 0)
        {
            // The appearance of a list shows all of its options, chosen or not.
            string? value = Value(field) ?? (type == "Tx" ? Shown(page, field) : "");
            Add(page, field, EntryKind.Answer, value);
        }
    }

    private bool IsTicked(DictionaryToken box)
    {
        string? value = objects.As<NameToken>(objects.Inherited(box, "V"))?.Data;
        string? state = objects.Get<NameToken>(box, "AS")?.Data;

        // The buttons of a group share one value, and each has an appearance only for the value that it stands for.
        DictionaryToken? states = objects.Get<DictionaryToken>(objects.Get<DictionaryToken>(box, "AP"), "N");
        if (value is not (null or "Off" or "") && states is not null && states.Data.ContainsKey(value))
        {
            return true;
        }

        return (state ?? (states is null ? value : null)) is not (null or "Off" or "");
    }

    private string? Value(DictionaryToken field)
    {
        IToken? value = objects.Inherited(field, "V");
        if (objects.As<StreamToken>(value) is StreamToken stream)
        {
            Span<byte> bytes = objects.Unpack(stream).Span;
            return bytes is [0xFE, 0xFF, ..]
                ? Encoding.BigEndianUnicode.GetString(bytes[2..])
                : Encoding.Latin1.GetString(bytes);
        }

        IReadOnlyList<IToken> values = objects.As<ArrayToken>(value)?.Data ?? [value ?? NullToken.Instance];
        string[] texts = [.. values.Select(objects.Text).OfType<string>().Select(text => Caption(field, text))];
        return texts.Length == 0 ? null : string.Join(", ", texts);
    }

    /// <summary>An option may be a pair of the value that is saved and the words that are shown.</summary>
    private string Caption(DictionaryToken field, string value)
    {
        foreach (IToken option in objects.As<ArrayToken>(objects.Inherited(field, "Opt"))?.Data ?? [])
        {
            if (objects.As<ArrayToken>(option)?.Data is [IToken saved, IToken shown] && objects.Text(saved) == value)
            {
                return objects.Text(shown) ?? value;
            }
        }

        return value;
    }

    private string Shown(DrawnPage page, DictionaryToken annotation)
    {
        StreamToken? appearance = objects.Get<StreamToken>(objects.Get<DictionaryToken>(annotation, "AP"), "N");
        try
        {
            return appearance is null ? "" : textOf(appearance);
        }
        catch (InvalidOperationException)
        {
            page.Losses.Add("a field or a note is in a font that is missing");
            return "";
        }
    }

    private void Add(DrawnPage page, DictionaryToken annotation, EntryKind kind, string text)
    {
        string words = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (words.Length == 0)
        {
            return;
        }

        double[] corners =
        [
            .. objects.Items(annotation, "Rect").Select(item => objects.As<NumericToken>(item)?.Double ?? 0),
        ];
        Array.Resize(ref corners, 4);
        PdfPoint one = toPage.Transform(new PdfPoint(corners[0], corners[1]));
        PdfPoint other = toPage.Transform(new PdfPoint(corners[2], corners[3]));
        page.Entries.Add(
            new FormEntry(kind, words, objects.Text(objects.Inherited(annotation, "TU")))
            {
                Left = Math.Min(one.X, other.X),
                Right = Math.Max(one.X, other.X),
                Top = page.Height - Math.Max(one.Y, other.Y),
                Bottom = page.Height - Math.Min(one.Y, other.Y),
            }
        );
    }
}
