using System.IO.Compression;
using PosTools.Documents.Pdf;
using static PosTools.Tests.PdfFiles;

namespace PosTools.Tests;

public class PdfTests
{
    [Fact]
    public void ColumnsAreReadInTurnThoughTheyAreDrawnRowByRow()
    {
        string page =
            Line(72, 700, "Keeping the pumps running through the winter", size: 18)
            + Line(72, 660, "The northern pump was taken apart in May.")
            + Line(320, 660, "were found to be worn, and were replaced.")
            + Line(72, 648, "Its seals and both of the larger bearings")
            + Line(320, 636, "The southern pump needs no work at all.");
        Assert.Equal(
            [
                "Heading: Keeping the pumps running through the winter",
                "Paragraph: The northern pump was taken apart in May. Its seals and both of the larger "
                    + "bearings were found to be worn, and were replaced.",
                "Paragraph: The southern pump needs no work at all.",
            ],
            OfficeFiles.Describe(PassageFormat.Pdf, Pdf([page]))
        );
    }

    [Fact]
    public void AParagraphRunsPastFootnotesAndRunningHeads()
    {
        string head = Line(72, 760, "Annual report");
        string first =
            head + Line(72, 120, "The board met twice and agreed on the") + Line(72, 90, "In Oslo.", size: 8);
        string second = head + Line(72, 700, "budget for next year.") + Line(72, 670, "- Buy a van");
        byte[] pdf = Pdf([first + Line(300, 40, "Page 1 of 2"), second + Line(300, 40, "Page 2 of 2")]);
        Assert.Equal(
            [
                "1 1 Paragraph The board met twice and agreed on the budget for next year.",
                "1 2 Paragraph In Oslo.",
                "2 3 ListItem Buy a van",
            ],
            OfficeFiles.Read(PassageFormat.Pdf, pdf).Select(p => $"{p.Page} {p.Line} {p.Kind} {p.Text}")
        );
    }

    [Theory]
    [InlineData("the config-", "uration", "the configuration")]
    [InlineData("a data-", "base", "a database")]
    [InlineData("a well-", "known fault", "a well-known fault")]
    [InlineData("a third-", "party tool", "a third-party tool")]
    [InlineData("state-of-", "the-art", "state-of-the-art")]
    [InlineData("non-", "English", "non-English")]
    [InlineData("short-", "and long-term", "short- and long-term")]
    [InlineData("a zorb-flux or zorb-", "flux", "a zorb-flux or zorb-flux")]
    [InlineData(@"the \256rst \257oor is-", "sue", "the first floor issue")]
    public void WordsAreMadeWholeAgain(string upper, string lower, string expected) =>
        Assert.Equal(
            [$"Paragraph: {expected}"],
            OfficeFiles.Describe(PassageFormat.Pdf, Pdf([Line(72, 500, upper) + Line(72, 488, lower)]))
        );

    [Fact]
    public void BadFilesAreRefusedWithTheirCause()
    {
        string page = Line(72, 500, "Hello.");
        string key = new('a', 64);
        string encryption = $"/Encrypt <</Filter/Standard/V 1/R 2/P -4/O <{key}>/U <{key}>>> /ID [<00> <00>]";
        AssertRefused(Pdf([page], trailer: encryption), "is encrypted");
        AssertRefused(Pdf([page])[..^60], "is damaged");
        AssertRefused(Pdf(["x\u009C\u00FF\u00FF\u00FF"], filter: "/Filter/FlateDecode"), "is damaged");
        AssertRefused(Pdf(["612 0 0 792 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID a EI\n"]), "is scanned");
        AssertRefused(Pdf([new string('[', 5_000)]), "is nested");
        AssertRefused("Hello."u8.ToArray(), "is not a PDF");
    }

    [Fact]
    public void AStreamThatUnpacksPastTheLimitIsRefused()
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++)
            {
                zlib.Write(megabyte);
            }
        }

        AssertRefused(
            Pdf([Encoding.Latin1.GetString(packed.ToArray())], "/Filter/FlateDecode"),
            "is larger than 256 MB"
        );
    }

    [Fact]
    public void OlderCompressionsAreMeasured()
    {
        // The nine-bit codes 256, 45, 258, 258, 65, 259, 66 and 257 stand for 1 + 2 + 2 + 1 + 3 + 1 bytes.
        Assert.Equal(10, PackedSizes.OfLzw([0x80, 0x0B, 0x60, 0x50, 0x22, 0x0C, 0x0C, 0x85, 0x01]));
        Assert.Equal(130, PackedSizes.OfRunLength([1, 7, 8, 129, 9, 128]));
    }

    [Fact]
    public void DamagedFilesAreReadOrRefused()
    {
        byte[] pdf = Pdf([Line(72, 500, "A well-") + Line(72, 488, "known fault.") + Line(300, 40, "1")]);
        OfficeFiles.AssertReadOrRefused(PassageFormat.Pdf, random => Mutator.Mutate(pdf, random));
    }

    private static void AssertRefused(byte[] bytes, string cause) =>
        OfficeFiles.AssertRefused(PassageFormat.Pdf, bytes, cause);
}
