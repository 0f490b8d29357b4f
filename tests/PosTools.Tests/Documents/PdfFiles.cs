namespace PosTools.Tests;

/// <summary>Writes small PDFs.</summary>
internal static class PdfFiles
{
    public const string Helvetica = "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>";

    public static string Line(int x, int y, string text, int size = 10) =>
        $"BT /F {size} Tf {x} {y} Td ({text}) Tj ET\n";

    public static string Stream(string data, string entries = "") =>
        $"<</Length {data.Length}{entries}>>\nstream\n{data}\nendstream";

    /// <summary>The font F is Helvetica. The extra objects are numbered from 4, and the first is the font G.</summary>
    public static byte[] Pdf(
        string[] pages,
        string filter = "",
        string trailer = "",
        string[] extras = null,
        string annotations = "",
        string catalog = ""
    )
    {
        extras ??= [Helvetica];
        string kids = string.Join(' ', pages.Select((_, i) => $"{4 + extras.Length + (2 * i)} 0 R"));
        List<string> objects =
        [
            $"<</Type/Catalog/Pages 2 0 R{catalog}>>",
            $"<</Type/Pages/Kids [{kids}]/Count {pages.Length}/MediaBox [0 0 612 792]>>",
            Helvetica,
            .. extras,
        ];
        foreach (string page in pages)
        {
            objects.Add(
                $"<</Type/Page/Parent 2 0 R/Resources <</Font <</F 3 0 R/G 4 0 R>>>>"
                    + $"/Annots [{annotations}]/Contents {objects.Count + 2} 0 R>>"
            );
            objects.Add(Stream(page, filter));
        }

        string file = "%PDF-1.4\n";
        string table = $"xref\n0 {objects.Count + 1}\n0000000000 65535 f \n";
        for (int i = 0; i < objects.Count; i++)
        {
            table += $"{file.Length:D10} 00000 n \n";
            file += $"{i + 1} 0 obj\n{objects[i]}\nendobj\n";
        }

        string end = $"trailer\n<</Size {objects.Count + 1}/Root 1 0 R{trailer}>>\nstartxref\n{file.Length}\n%%EOF\n";
        return Encoding.Latin1.GetBytes(file + table + end);
    }
}
