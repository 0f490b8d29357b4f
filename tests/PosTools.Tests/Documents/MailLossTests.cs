using PosTools.Reading.Feeds;
using PosTools.Reading.Input;

namespace PosTools.Tests;

/// <summary>A message's text is read as it was written, or else a warning says where it is and why not.</summary>
public class MailLossTests
{
    private const string Plain = "Content-Type: text/plain\n\n";
    private const string Html = "Content-Type: text/html\n\n";
    private const string Sentence = "The pump in hall two has stopped again.";
    private const string Separator = "From ann@example.org Mon May  3 09:15:00 2021\n";

    public static TheoryData<string> WholeBodies =>
        [
            Parts("alternative", Plain + " ", Html + Sentence),
            Parts("alternative", Plain + "No text here.", Html + Sentence),
            Parts("alternative", Plain + "To read this online, go to\nhttps://example.org/a/b", Html + Sentence),
            Parts(
                "alternative",
                Plain + "Ask for a reader that can display HTML, or ask us to send it.",
                Html + Sentence
            ),
            Parts("alternative", "Content-Type: text/enriched\n\n<bold>Pump</bold>", Plain + Sentence),
            Parts("alternative", Plain + Sentence, "Content-Type: text/calendar\n\nBEGIN:VCALENDAR"),
            Parts("related", "Content-Type: image/png\n\nAAAA", "Content-ID: <a@b>\n" + Html + Sentence),
            Parts(
                "related; start=\"<b@b>\"",
                "Content-ID: <a@b>\n" + Html + "Frame",
                "Content-ID: <b@b>\n" + Html + Sentence
            ),
            Parts("signed", Plain + Sentence, "Content-Type: application/pkcs7-signature\n\nAAAA"),
            Parts("mixed", Plain + Sentence, "Content-Type: application/ms-tnef\n\nAAAA"),
            Parts(
                "mixed",
                Plain + "The pump in hall two",
                "Content-Disposition: inline; filename=b\n\nhas stopped again."
            ),
            $"{Html}<div class=gmail_quote>{Sentence}</div>",
            $"{Html}<blockquote>{Sentence}</blockquote>",
            $"{Html}<div id=Signature><p>{Sentence}</div>",
            $"{Html}<pre>{Sentence}</pre>",
            $"{Html}<pre>{Sentence}\n\nAnn wrote:\n&gt; Is the pump running?\n&gt; I hope that it is.</pre>",
            $"{Html}<pre>&gt; Is the pump in hall two running now, or do we have to call the firm?\n{Sentence}</pre>",
            $"{Html}<p>{Sentence}<pre class=moz-signature>-- \nBo works in the hall, and he is glad to help.</pre>",
            $"Content-Type: text/markdown\n\n{Sentence}",
        ];

    public static TheoryData<string, string> LostBodies =>
        new()
        {
            { Parts("mixed", Plain, "Content-Type: application/ms-tnef\n\nAAAA"), "line 11, a message's text is in" },
            { "Content-Type: text/rtf\n\n{\\rtf1 Pump}", "line 4, formatted text of the type text/rtf" },
            { "Content-Type: text/calendar\n\nBEGIN:VCALENDAR", "line 4, a calendar invitation" },
            { "Content-Type: application/pdf\n\nAAAA", "line 4, a message has no part in plain text" },
            { Parts("mixed", "Content-Disposition: attachment\n\nPump"), "line 7, a message has only attachments" },
            { Parts("mixed", "Content-Type: application/pkcs7-mime\n\nAA", Plain + "List"), "line 7, a part is encr" },
            { Parts("mixed", $"Content-Type: text/plain\n{Sentence}\n"), "line 6, text stands among the headers" },
            { Parts("mixed", Plain + "Pump") + Sentence, "line 9, text stands outside" },
            { $"Content-Type: multipart/mixed; boundary=b\n\n{Sentence}\n--b\n\nx\n--b--", "line 4, text stands out" },
            { $"{Html}<p>Look.<!-- {Sentence}", "line 4, in an HTML part, a comment is never closed" },
            { $"{Html}<p>Look.<style>{Sentence}", "line 4, in an HTML part, <style> is never closed" },
            { $"References: <a@b>\n{Html}<blockquote>{Sentence}", "line 5, a message has only quoted text" },
            { $"\n> {Sentence}", "line 3, a message has only quoted text" },
            { $"{Html}<p>Ann wrote:<blockquote>{Sentence}</blockquote>", "line 4, a message has only quoted text" },
        };

    [Theory]
    [InlineData(
        "gmail-wrapper.eml",
        "Owen, / The pallets can come on Thursday morning. / Please bring the signed docket."
    )]
    [InlineData("related-start.eml", "The disk failed.")]
    [InlineData("cr.eml", "The printer in the café does not print.\nPlease replace the driver.")]
    [InlineData("1252.eml", "The printer in the café does not print.\nPlease replace the driver.")]
    public void ReportedBodiesAreRead(string file, string body) =>
        Assert.Equal(body, Markup.Show(PassageReader.ReadFile(TestData.CasePath($"documents/{file}")).Skip(1)));

    [Theory]
    [MemberData(nameof(WholeBodies))]
    public void TheBodyIsFoundWhereverItIs(string mail)
    {
        (Passage[] passages, List<string> warnings) = Read(mail);
        Assert.Equal(Sentence, string.Join(' ', passages.Select(passage => passage.Text)));
        Assert.Empty(warnings);
    }

    [Theory]
    [MemberData(nameof(LostBodies))]
    public void ABodyThatIsNotReadGivesOneWarning(string mail, string cause) =>
        Assert.StartsWith(
            $"Not all of 'a.eml' was read. At {cause}",
            Assert.Single(Read($"Subject: Pump\n{mail}").Warnings)
        );

    [Theory]
    [InlineData("Subject: Pump", "<div class=gmail_quote>It leaks.</div>", "Pump / Look. / It leaks.")]
    [InlineData("Subject: Pump", "<blockquote>It leaks.</blockquote>", "Pump / Look. / It leaks.")]
    [InlineData("Subject: Pump", "<blockquote type=cite>It leaks.</blockquote>", "Pump / Look.")]
    [InlineData("Subject: Re: Pump", "<blockquote>It leaks.</blockquote>", "Re: Pump / Look.")]
    [InlineData("In-Reply-To: <a@b>\nSubject: Pump", "<div class=gmail_quote>It leaks.</div>", "Pump / Look.")]
    public void AWrapperAloneIsNoQuoteInANewMessage(string headers, string wrapped, string expected) =>
        Assert.Equal(expected, Markup.Show(Read($"{headers}\n{Html}<p>Look.</p>{wrapped}").Passages));

    [Theory]
    [InlineData("\r")]
    [InlineData("\r\n")]
    [InlineData("\r\r\n")]
    public void AnyLineEndServesInAMailbox(string lineEnd)
    {
        string mailbox =
            $"{Separator}Subject: One\n\nFirst.\n\n{Separator}Subject: Two\n{Parts("mixed", Plain + "Last.")}";
        Passage[] passages = Read(mailbox.Replace("\n", lineEnd)).Passages;
        Assert.Equal(["2 One", "4 First.", "7 Two", "13 Last."], passages.Select(p => $"{p.Line} {p.Text}"));
    }

    [Theory]
    [InlineData("Subject: \u0093Café\u0094", "“Café”", null)]
    [InlineData("Subject: =?utf-8?q?Caf=E9_=80?= 5", "Café € 5", null)]
    [InlineData("Subject: =?utf-8?q?Caf=C3?=\n =?utf-8?b?qQ==?= =?iso-8859-2?q?_=A3?=", "Café Ł", null)]
    [InlineData("Subject: £ód¼\nContent-Type: text/plain; charset=iso-8859-2", "Łódź", null)]
    [InlineData("Subject: =?x-own?q?Caf=E9?=", "Café", "declares the unknown character set 'x-own'")]
    [InlineData("Content-Type: text/plain; charset=x-own\n\nCafé", "Café", "declares the unknown character set")]
    [InlineData("Content-Type: text/plain; charset=utf8\n\nCafÃ© naïve", "Café naïve", "mixes UTF-8 with 1 other")]
    [InlineData("Content-Type: text/plain; charset=utf-8\n\nÏðèâåò", "Ïðèâåò", "looks like another code page")]
    [InlineData("Content-Type: text/plain; charset=shift_jis\n\nCaf\u0081", "Caf\uFFFD", "but has other bytes")]
    [InlineData(Html + "<meta charset=windows-1251>Ïðèâåò", "Привет", null)]
    public void BytesAreDecodedWhateverTheyClaim(string mail, string text, string warning)
    {
        (Passage[] passages, List<string> warnings) = Read($"{Separator}{mail}\n\n{Separator}{mail}\n");
        Assert.Equal([text, text], passages.Select(passage => passage.Text));
        Assert.Equal(warning is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, given => Assert.Contains(warning, given));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("Content-Type: multipart/mixed; boundary=b\n\n--b\n", 4)]
    public void EndlessHeadersAreRefused(string start, int line)
    {
        string mail = $"{start}Subject: a\n{Markup.Repeat(" and more\n", 400_000)}\n{Sentence}";
        PosToolsException error = Assert.Throws<PosToolsException>(() => Read(mail));
        Assert.Contains($"more than 512 KB of headers from line {line} on", error.Message);
    }

    [Theory]
    [InlineData(
        "<div class=gmail_quote><div class=gmail_attr>Ann wrote:</div><blockquote class=gmail_quote>",
        "</blockquote></div>"
    )]
    [InlineData("<div><div>Ann wrote:</div><blockquote type=cite><div dir=ltr>", "</div></blockquote></div>")]
    public void AThreadOf130RepliesIsRead(string opening, string closing)
    {
        string[] replies = [.. Enumerable.Range(0, 131).Select(number => $"This is reply {number}.")];
        string thread = string.Join(opening, replies.Select(reply => $"<div>{reply}</div>"));
        string mail = $"{Html}{thread}{Markup.Repeat(closing, 130)}<p>{Sentence}";

        Assert.Equal([replies[0], Sentence], Read(mail).Passages.Select(passage => passage.Text));
        IEnumerable<string> all = Read(mail, includeQuoted: true).Passages.Select(passage => passage.Text);
        Assert.Equal([.. replies, Sentence], all.Where(text => text != "Ann wrote:"));
    }

    [Fact]
    public void ALongIndentedBodyIsNoHeader() =>
        Assert.EndsWith("end", Read($"To: b\n\nNote:\n{Markup.Repeat(" and more\n", 70_000)} end").Passages[^1].Text);

    private static string Parts(string subtype, params string[] parts) =>
        $"Content-Type: multipart/{subtype}; boundary=b\n\n--b\n{string.Join("\n--b\n", parts)}\n--b--\n";

    /// <summary>Each character of the mail stands for one byte.</summary>
    private static (Passage[] Passages, List<string> Warnings) Read(string mail, bool includeQuoted = false)
    {
        List<string> warnings = [];
        var options = new PassageOptions
        {
            Format = PassageFormat.Mail,
            IncludeQuoted = includeQuoted,
            Warning = warnings.Add,
        };
        var input = new DocumentInput("a.eml", () => new MemoryStream(Encoding.Latin1.GetBytes(mail)), options);
        return ([.. PassageReader.Read(input)], warnings);
    }
}
