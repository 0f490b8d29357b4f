using System.Text.Json;
using CsCheck;
using PosTools.Pipeline.Tagging;

namespace PosTools.Tests;

public class SplittingTests
{
    internal static readonly Gen<string> MessyText = Gen.OneOf(
            Gen.OneOfConst(
                " ",
                " ",
                "\n",
                "\r\n",
                "\r",
                "\n\n",
                "\t",
                "\u00A0",
                "\u2028",
                ".",
                "...",
                "'",
                "’s",
                "n't",
                "\"",
                "(",
                ")",
                "-",
                "--",
                "/",
                "\\",
                ":",
                "::",
                "@",
                "$",
                "%",
                "#",
                ",",
                "+",
                "_",
                "&",
                "a",
                "The",
                "No",
                "etc",
                "e",
                "U.S",
                "1",
                "000",
                "pm",
                "http://",
                "www.",
                "C:\\",
                "C:\\Program ",
                "Files\\",
                "Get-",
                "cannot",
                "👍",
                "🏽",
                "\u200D",
                "\uD83D",
                "é",
                "\u0301",
                "\u00AD",
                "中",
                "{",
                "}",
                "*",
                "~"
            ),
            Gen.Char['\u0021', '\u2000'].Select(c => c.ToString())
        )
        .Array[0, 40]
        .Select(string.Concat);

    [Theory]
    [InlineData("Add H₂O to 10⁶ cells at 10⁻³ bar², not ½.", "Add H₂O to 10⁶ cells at 10⁻³ bar ² , not ½ .")]
    [InlineData("They'd've said we can’t.", "They 'd 've said we ca n’t .")]
    [InlineData("(See https://example.org/a_(b)?q=1.)", "( See https://example.org/a_(b)?q=1 . )")]
    [InlineData("Mail <first.last+tag@mail.example.co.uk>!", "Mail < first.last+tag@mail.example.co.uk > !")]
    [InlineData(
        "Use \"D:\\a-b\\c.txt\", ..\\up, ~/.ssh/config or src/app/main.cs.",
        "Use \" D:\\a-b\\c.txt \" , ..\\up , ~/.ssh/config or src/app/main.cs ."
    )]
    [InlineData(
        "CORP\\svc-sql owns $env:TEMP\\x.log and %APPDATA%\\y",
        "CORP\\svc-sql owns $env:TEMP\\x.log and %APPDATA%\\y"
    )]
    [InlineData("The U.S.'s copy ('D:\\a', mode='re try')", "The U.S. 's copy ( ' D:\\a ' , mode = ' re try ' )")]
    [InlineData(
        "From 10.0.0.0/8, 192.0.2.1:443, fe80::1 and 00-1A-2B-3C-4D-5E.",
        "From 10.0.0.0/8 , 192.0.2.1:443 , fe80::1 and 00-1A-2B-3C-4D-5E ."
    )]
    [InlineData(
        "v2.0.1-beta.3 at 2026-01-02T03:04:05.678+01:00, or 9:30pm",
        "v2.0.1-beta.3 at 2026-01-02T03:04:05.678+01:00 , or 9:30 pm"
    )]
    [InlineData("{a1b2c3d4-aaaa-bbbb-cccc-1234567890ab}", "{ a1b2c3d4-aaaa-bbbb-cccc-1234567890ab }")]
    [InlineData(
        "Restart-Service, get-process and a read-only set-up",
        "Restart-Service , get-process and a read - only set - up"
    )]
    [InlineData("Pass --dry-run, -WhatIf or /quiet to $_.Name.", "Pass --dry-run , -WhatIf or /quiet to $_.Name .")]
    [InlineData(
        "1,200 users and/or 10-20 non-admins, 5% at -3.5",
        "1,200 users and / or 10 - 20 non-admins , 5 % at -3.5"
    )]
    [InlineData("Done🇮🇪❤️ :-)", "Done 🇮🇪 ❤️ :-)")]
    [InlineData("\u001B[31mERROR\u001B[0m disk\u200B full", "ERROR disk full")]
    [InlineData(
        "Dr. Vale met the U.S. team. They use disks, tapes, etc. It works.",
        "Dr. Vale met the U.S. team . | They use disks , tapes , etc . | It works ."
    )]
    [InlineData(
        "\"Why?\" she asked. (It broke.) We fixed it.",
        "\" Why ? \" she asked . | ( It broke . ) | We fixed it ."
    )]
    [InlineData("1. Open it\n2. close it", "1 . Open it | 2 . close it")]
    [InlineData("# Notes\nthe end", "# Notes | the end")]
    [InlineData(
        "Mar  1 08:15:02 host up\nMar  1 08:15:03 host down",
        "Mar 1 08:15:02 host up | Mar 1 08:15:03 host down"
    )]
    [InlineData("Send the report to\nOslo", "Send the report to Oslo")]
    [InlineData(
        "A long line of prose that a mail program has wrapped just before\nTuesday came.",
        "A long line of prose that a mail program has wrapped just before Tuesday came ."
    )]
    public void Splits_words_and_sentences(string text, string expected) =>
        Assert.Equal(expected, Tagger.Default.Tag(text).Layout());

    [Theory]
    [InlineData(@"Run C:\Program Files\App\a.exe Now.", @"Run|C:\Program Files\App\a.exe|Now|.")]
    [InlineData(@"See c:\program files (x86), then", @"See|c:\program files (x86)|,|then")]
    [InlineData(
        @"(C:\PROGRAM FILES (X86)\Microsoft SQL Server\Log)",
        @"(|C:\PROGRAM FILES (X86)\Microsoft SQL Server\Log|)"
    )]
    [InlineData(@"HKLM\Software\Windows NT\CurrentVersion is set", @"HKLM\Software\Windows NT\CurrentVersion|is|set")]
    [InlineData(
        @"\\files01\Old Reports 2025\a.txt %APPDATA%\My App\b",
        @"\\files01\Old Reports 2025\a.txt|%APPDATA%\My App\b"
    )]
    [InlineData(@"""D:\my share\to do.txt"",'D:\Old Logs'.", @"""|D:\my share\to do.txt|""|,|'|D:\Old Logs|'|.")]
    [InlineData("C:\\Program\u00A0Files\\App", "C:\\Program\u00A0Files\\App")]
    [InlineData(@"""C:\Temp is full""", @"""|C:\Temp|is|full|""")]
    [InlineData(@"""C:\a.exe run logs\b""", @"""|C:\a.exe|run|logs\b|""")]
    [InlineData(@"Move C:\Temp To D:\Temp or logs\old", @"Move|C:\Temp|To|D:\Temp|or|logs\old")]
    [InlineData(@"C:\Data CORP\svc Modify Contoso\ops", @"C:\Data|CORP\svc|Modify|Contoso\ops")]
    [InlineData(@"C:\Temp Access Denied", @"C:\Temp|Access|Denied")]
    public void A_path_keeps_its_spaces_where_the_text_shows_that_it_goes_on(string text, string expected)
    {
        List<Token> tokens = Tagger.Default.Tag(text).AllTokens();
        Assert.Equal(expected, string.Join("|", tokens.Select(token => token.Text)));
        Assert.Equal(text, string.Concat(tokens.Select(token => token.Text + (token.SpaceAfter ? " " : ""))));
    }

    [Theory]
    [InlineData(LineBreakMode.Auto, "Title | Some text goes on | Next")]
    [InlineData(LineBreakMode.Space, "Title Some text goes on | Next")]
    [InlineData(LineBreakMode.Sentence, "Title | Some text | goes on | Next")]
    public void Line_breaks_mean_what_the_mode_says(LineBreakMode mode, string expected) =>
        Assert.Equal(
            expected,
            Tagger.Default.Tag("Title\nSome text\ngoes on\n \nNext", new TaggingOptions { LineBreak = mode }).Layout()
        );

    [Fact]
    public void Positions_count_lines_and_utf16_units_from_one() =>
        Assert.Equal(
            [(1, 1, 1, 1, true), (1, 2, 1, 4, false), (1, 3, 1, 6, true), (2, 1, 3, 3, false)],
            Tagger
                .Default.Tag("👍 ok.\r\n\r\n  Go")
                .AllTokens()
                .Select(token => (token.Sentence, token.Index, token.Line, token.Column, token.SpaceAfter))
        );

    [Fact]
    public void Every_character_that_is_not_white_space_lands_in_one_token_at_its_position() =>
        MessyText.ForAll(4000, text =>
        {
            List<Token> tokens = Tagger.Default.Tag(text).AllTokens();
            string[] lines = text.Replace("\r\n", "\n").Split('\n', '\r');
            Assert.Equal(
                string.Concat(text.Where(c => !char.IsWhiteSpace(c))),
                string.Concat(tokens.SelectMany(token => token.Text).Where(c => !char.IsWhiteSpace(c)))
            );
            Assert.All(tokens.Where(token => token.Text.Any(char.IsWhiteSpace)), token =>
                Assert.Matches(@"^\S*\\.*\S$", token.Text)
            );
            Assert.All(tokens, token =>
                Assert.Equal(
                    token.Text,
                    lines[token.Line - 1].Substring(token.Column - 1, Math.Max(1, token.Text.Length))
                )
            );
        });

    [Fact]
    public void Text_in_pieces_splits_like_text_in_one() =>
        Gen.Select(MessyText, Gen.Int[1, 7])
            .ForAll(500, example =>
            {
                var sentences = new List<Sentence>();
                var document = DocumentTagger.OfSentences(
                    new Annotator(Tagger.Default, new TaggingOptions()),
                    sentences.Add
                );
                example.Item1.Chunk(example.Item2).ToList().ForEach(piece => document.Write(new string(piece)));
                document.End();
                Assert.Equal(Tagger.Default.Tag(example.Item1).Layout(), sentences.Layout());
            });

    [Fact]
    public void Text_past_a_limit_is_split_and_not_lost()
    {
        Assert.Equal(
            [16_384, 16_384, 7_232],
            Tagger.Default.Tag(new string('x', 40_000)).AllTokens().Select(token => token.Text.Length)
        );
        IReadOnlyList<Sentence> sentences = Tagger.Default.Tag(string.Concat(Enumerable.Repeat("word ", 5_000)));
        Assert.Equal([4_096, 904], sentences.Select(sentence => sentence.Tokens.Count));
        Assert.Equal(24_996, sentences[1].Tokens[^1].Column);
    }

    [Fact]
    public void The_shared_cases_split_as_given()
    {
        foreach (
            JsonElement example in File.ReadLines(CasePath("text.jsonl"))
                .Select(line => JsonDocument.Parse(line).RootElement)
        )
        {
            string expected = string.Join(
                " | ",
                example
                    .GetProperty("sentences")
                    .EnumerateArray()
                    .Select(words => string.Join(" ", words.EnumerateArray()))
            );
            Assert.Equal(expected, Tagger.Default.Tag(example.GetProperty("text").GetString()).Layout());
        }
    }
}
