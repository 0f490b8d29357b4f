namespace PosTools.Tests;

public class MailTests
{
    private const string Mime = """
        From: ann@example.org
        Subject: =?utf-8?q?Caf=C3=A9?= hours
        Content-Type: multipart/mixed; boundary=outer

        --outer
        Content-Type: multipart/alternative; boundary=inner

        --inner
        Content-Type: text/plain; charset=iso-8859-2
        Content-Transfer-Encoding: quoted-printable

        The branch in =A3=F3d=BC op=
        ens late, and so we have to move the
        Monday meeting.

        - Bring keys
        - Lock up
        --inner
        Content-Type: text/html

        <p>The same in HTML.</p>
        --inner--
        --outer
        Content-Type: text/plain
        Content-Disposition: attachment; filename=notes.txt

        Attached words.
        --outer--
        """;

    [Fact]
    public void TextComesDecodedOnceAndWithItsLines()
    {
        Passage[] passages = [.. OfficeFiles.Read(PassageFormat.Mail, Bytes(Mime))];
        Assert.Equal(
            [
                "2 Subject Café hours",
                "12 Paragraph The branch in Łódź opens late, and so we have to move the Monday meeting.",
                "16 ListItem Bring keys",
                "17 ListItem Lock up",
            ],
            passages.Select(passage => $"{passage.Line} {passage.Kind} {passage.Text}")
        );
        Assert.All(passages, passage => Assert.Equal("Café hours", passage.Section));
    }

    [Theory]
    [InlineData("It works.\n\nOn Mon, 3 May 2021 at 09:15, Ann Lee <\nann@example.org> wrote:\n\n> Does it?")]
    [InlineData("Am 03.05.21 um 09:15 schrieb Ann Lee:\n> Geht es?\n\nIt works.")]
    [InlineData("It works.\nLe 3 mai 2021 à 09:15, Ann a\nécrit :\n> Alors ?")]
    [InlineData("Ann wrote:\n> Does it?\nIt works.\n> Sure?")]
    [InlineData("It works.\n\nOn 3 May 2021, at 09:15, Ann wrote:\nDoes it?")]
    [InlineData("It works.\n\n-----Original Message-----\nFrom: Ann\n\nDoes it?")]
    [InlineData("It works.\n____________\nVon: Ann\nGesendet: Montag\nAn: Bo\nBetreff: Test\n\nGeht es?")]
    [InlineData("It works.\n-- \nBo, who likes to write long lines in his signature.")]
    [InlineData("It works.\n\nSent from my iPhone")]
    [InlineData("It works.\n\nKind regards,\n\nBo Berg\nHead of Sales\nExample Inc.\n+1 555 0100")]
    [InlineData("It works.\n______________\nUsers mailing list\nusers@example.org")]
    public void QuotesAndSignaturesAreLeftOutUnlessAskedFor(string body)
    {
        Assert.Equal(["It works."], Body("text/plain", body));
        IEnumerable<Passage> all = OfficeFiles.Read(PassageFormat.Mail, Bytes($"To: b\n\n{body}"), includeQuoted: true);
        Assert.EndsWith(body.Split(' ', '\n')[^1], all.Last().Text);
    }

    [Theory]
    [InlineData("On 3 May the auditor wrote:\nall is well.")]
    [InlineData("Thanks!\nThat mended the printer.")]
    [InlineData("From: Oslo\nTo: Rome\nDate: Friday")]
    [InlineData("Sent from my office last week, the parcel never came.")]
    public void ProseThatResemblesThemIsKept(string body) =>
        Assert.Equal(body.Replace('\n', ' '), Assert.Single(Body("text/plain", body)).Replace('\n', ' '));

    [Theory]
    [InlineData(
        "<div class=gmail_quote><div class=gmail_attr>Ann:</div><blockquote "
            + "class=gmail_quote>Old</blockquote>It works.</div>"
    )]
    [InlineData("<div>On 3 May 2021, at 09:15, Ann wrote:</div><blockquote type=cite>Old</blockquote><p>It works.")]
    [InlineData("<p>It works.</p><hr><div id=divRplyFwdMsg>From: Ann</div><div>Old</div>")]
    [InlineData("<p>It works.<p><b>From:</b> Ann<br><b>Sent:</b> Monday<br>To: Bo<br>Subject: Test<p>Old")]
    [InlineData("<div>It works.<br><br>Thanks,<br>Bo</div><div class=gmail_quote>Old</div>")]
    public void QuotesInHtmlAreLeftOut(string html) => Assert.Equal(["It works."], Body("text/html", html));

    [Fact]
    public void AnInvalidTypeIsPlainText() => Assert.Equal(["It works."], Body("text", "It works."));

    [Fact]
    public void FlowedLinesAreJoined() =>
        Assert.Equal(["A long word."], Body("text/plain; format=flowed; delsp=yes", "A  \nlong wo \nrd."));

    [Fact]
    public void Base64IsDecoded()
    {
        string encoded = Convert.ToBase64String(Encoding.Unicode.GetBytes("Привет."));
        Assert.Equal(["Привет."], Body("text/plain; charset=utf-16le\nContent-Transfer-Encoding: base64", encoded));
    }

    [Fact]
    public void AMailboxIsReadPastAnEncryptedMessage()
    {
        const string From = "From ann@example.org Mon May  3 09:15:00 2021\n";
        const string Mailbox =
            $"{From}To: b\n\n>From here.\n\nFrom there.\n\n{From}Content-Type: "
            + $"application/pkcs7-mime\n\nAA\n\n{From}Subject: Last\n";
        var read = new List<string>();
        PosToolsException error = Assert.Throws<PosToolsException>(() =>
        {
            foreach (Passage passage in OfficeFiles.Read(PassageFormat.Mail, Bytes(Mailbox)))
            {
                read.Add($"{passage.Line} {passage.Text}");
            }
        });
        Assert.Equal(["4 From here.", "6 From there.", "14 Last"], read);
        Assert.Contains("at line 9). The first is encrypted", error.Message);
    }

    [Theory]
    [InlineData("Content-Type: multipart/encrypted; boundary=b\n\n--b\n\nx\n--b--", "is encrypted")]
    [InlineData("To: b\n\n-----BEGIN PGP MESSAGE-----\n\nAAAA", "is encrypted")]
    [InlineData("Content-Type: multipart/mixed; boundary=b\n\nNo parts.", "is damaged")]
    [InlineData("Just some words.", "is damaged, or is not mail")]
    public void BadMailIsRefused(string mail, string cause) =>
        OfficeFiles.AssertRefused(PassageFormat.Mail, Bytes(mail), cause);

    [Fact]
    public void DeepNestingIsRefused()
    {
        IEnumerable<string> levels = Enumerable
            .Range(0, 5_000)
            .Select(i => $"Content-Type: multipart/mixed; boundary=b{i}x\n\n--b{i}x\n");
        OfficeFiles.AssertRefused(PassageFormat.Mail, Bytes(string.Concat(levels)), "is nested");
    }

    [Theory]
    [InlineData(Mime)]
    [InlineData("From a\nContent-Type: text/plain; format=flowed\n\n- One \ntwo\nAnn wrote:\n> x\nBest,\nBo\n-- \nz")]
    public void DamagedMailIsReadOrRefused(string mail) =>
        OfficeFiles.AssertReadOrRefused(PassageFormat.Mail, random => Mutator.Mutate(Bytes(mail), random));

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static string[] Body(string type, string body) =>
        [.. OfficeFiles.Read(PassageFormat.Mail, Bytes($"Content-Type: {type}\n\n{body}")).Select(p => p.Text)];
}
