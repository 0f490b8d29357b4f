using System.Globalization;

namespace PosTools.Tests;

public sealed class TimestampTests : IDisposable
{
    private static readonly TimeZoneInfo NewYork = TimeZoneInfo.FindSystemTimeZoneById("America/New_York");

    private readonly string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.log");
    private readonly List<string> warnings = [];

    public static TheoryData<string> DatedLayouts =>
        [.. LogLayouts.All.Where(static layout => HasDate(layout.Value)).Select(static layout => layout.Key)];

    public void Dispose() => File.Delete(path);

    [Theory]
    [InlineData("2025-03-01T08:00:00.123456789Z", "2025-03-01T08:00:00.1234567+00:00")]
    [InlineData("2025-03-01 08:00:00,5 +0530", "2025-03-01T08:00:00.5+05:30")]
    [InlineData("2025-03-01 08:00:00-03", "2025-03-01T08:00:00-03:00")]
    [InlineData("2025-03-01 08:00:00 +0100 CET m=+0.1", "2025-03-01T08:00:00+01:00")]
    [InlineData("Sat Mar 01 2025 08:00:00 GMT+0100 (Central European Standard Time)", "2025-03-01T08:00:00+01:00")]
    [InlineData("Sat Mar  1 08:00:00 PST 2025", "2025-03-01T08:00:00-08:00")]
    [InlineData("01/Mar/2025:08:00:00 -0700", "2025-03-01T08:00:00-07:00")]
    [InlineData("01-MAR-25 08.00.00.25 PM", "2025-03-01T20:00:00.25-05:00")]
    [InlineData("Mar 01, 2025 12:00:00\u202FAM", "2025-03-01T00:00:00-05:00")]
    [InlineData("March 1st, 2025 at 12:30 pm", "2025-03-01T12:30:00-05:00")]
    [InlineData("01.03.2025 08:00", "2025-03-01T08:00:00-05:00")]
    [InlineData("2025-07-01", "2025-07-01T00:00:00-04:00")]
    [InlineData("081109 203615", "2008-11-09T20:36:15-05:00")]
    [InlineData("20171223-22:15:29:6", "2017-12-23T22:15:29.006-05:00")]
    [InlineData("20250301T080000Z", "2025-03-01T08:00:00+00:00")]
    [InlineData("20250301080000.000000+060", "2025-03-01T08:00:00+01:00")]
    [InlineData("2016-12-31T23:59:60Z", "2016-12-31T23:59:59+00:00")]
    [InlineData("1740816000.25", "2025-03-01T03:00:00.25-05:00")]
    [InlineData("1740816000250", "2025-03-01T03:00:00.25-05:00")]
    [InlineData("1740816000250001", "2025-03-01T03:00:00.250001-05:00")]
    [InlineData("1740816000250001199", "2025-03-01T03:00:00.2500011-05:00")]
    [InlineData("/Date(1740816000250+0100)/", "2025-03-01T03:00:00.25-05:00")]
    [InlineData("2025-03-09 02:30:00", "2025-03-09T02:30:00-05:00")]
    [InlineData("08:00:00.123", null)]
    [InlineData("12.345678", null)]
    [InlineData("2025-02-30 08:00:00", null)]
    [InlineData("2025-03-01 25:00:00", null)]
    [InlineData("2025-03-01 08:00:00 XYZ", null)]
    [InlineData("2025-03-01 08:00:00 +9900", null)]
    [InlineData("0001-01-01T00:00:00", null)]
    [InlineData("yesterday", null)]
    public void A_written_time_gives_its_moment(string written, string expected)
    {
        string record = $$"""{"time":"{{written}}","message":"Started"}""";

        Passage entry = PassageReader.ReadText(record, Options(NewYork)).Single();

        Assert.Equal(expected, Show(entry));
        Assert.Empty(warnings);
    }

    [Theory]
    [MemberData(nameof(DatedLayouts))]
    public void Every_layout_with_a_date_gives_the_times_that_were_put_there(string layout)
    {
        const int Entries = 60;
        Write(
            new DateTime(2024, 3, 1, 12, 0, 0),
            [.. LogLayouts.Write(layout, Entries).Select(static each => each.Line)]
        );

        List<Passage> entries = [.. PassageReader.ReadFile(path, Options(TimeZoneInfo.Utc))];

        Assert.Equal(Entries, entries.Count);
        Assert.All(entries, static (entry, i) =>
        {
            DateTime written = new DateTime(2024, 3, 1, 8, 0, 0).AddSeconds(i * 97.123457);
            Assert.InRange((written - entry.Timestamp!.Value.DateTime).TotalSeconds, 0, 1);
        });
    }

    [Theory]
    [InlineData("03/13/2025 08:00:00 AM")]
    [InlineData("03/13/2025 08:00:00\u202FPM")]
    [InlineData("03/13/2025 08:00:00\u00A0PM")]
    [InlineData("2025-03-13 08:00:00 UTC")]
    [InlineData("2025-03-13 08:00:00 +01:00")]
    [InlineData("2025-03-13 08:00:00 GMT+01:00")]
    [InlineData("Mar 01, 2024 8:00:00 AM")]
    public void A_time_ends_after_its_suffix(string time)
    {
        Write(DateTime.UtcNow, $"{time};WARN;the disk is full", $"{time};INFO;backup started", $"{time};INFO;done");

        Passage first = PassageReader.ReadFile(path).First();

        Assert.Equal(time.Split(), first.Time.Split());
        Assert.Equal(("Warning", "the disk is full"), (first.Level, first.Text));
    }

    [Theory]
    [InlineData("+300", "-05:00")]
    [InlineData("-60", "+01:00")]
    [InlineData("+-120", "+02:00")]
    [InlineData("+000", "+00:00")]
    public void ConfigMgr_has_the_month_first_and_a_bias_in_minutes(string bias, string offset)
    {
        string line = $"""<![LOG[Done]LOG]!><time="08:00:00.000{bias}" date="03-01-2025" component="A" type="1">""";

        Assert.Equal($"2025-03-01T08:00:00{offset}", Show(PassageReader.ReadText(line, Options(NewYork)).Single()));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("#Version: 1.0", "+00:00")]
    [InlineData("#Time Format: Local", "-05:00")]
    public void W3C_times_are_in_UTC_unless_the_file_says_otherwise(string directive, string offset)
    {
        Write(DateTime.UtcNow, directive, "#Fields: date time cs-method cs-uri-stem", "2025-03-01 08:00:00 GET /");

        Assert.Equal([$"2025-03-01T08:00:00{offset}"], PassageReader.ReadFile(path, Options(NewYork)).Select(Show));
    }

    [Fact]
    public void A_log_with_no_year_runs_over_New_Year_and_a_leap_day_and_may_be_ahead_of_UTC()
    {
        WriteEntries(
            new DateTime(2024, 2, 29, 22, 0, 0),
            "Dec 31 23:59:59",
            "Jan  1 00:00:01",
            "Feb 29 08:00:00",
            "Mar  1 07:00:00"
        );

        Assert.Equal(["2023-12-31", "2024-01-01", "2024-02-29", "2024-03-01"], Days());
    }

    [Theory]
    [InlineData("01/03/2025 13/03/2025", "2025-03-01", false)]
    [InlineData("3/1/2025 3/1/2025 13/1/2025", "2025-01-03", false)]
    [InlineData("01/03/2025 01/13/2025", "2025-01-03", false)]
    [InlineData("03/03/2025 03/03/2025", "2025-03-03", false)]
    [InlineData("01/03/2025 01/03/2025", "2025-01-03", true)]
    [InlineData("01/03/2025 02/03/2025", "2025-03-01", true)]
    [InlineData("09/02/2025 09/02/2025", "2025-02-09", true)]
    [InlineData("05/06/2025 05/06/2025", "2025-06-05", true)]
    [InlineData("17/06/09 17/06/09", "2017-06-09", true)]
    [InlineData("03/01/25 03/01/25", "2025-03-01", true)]
    public void The_whole_file_settles_day_and_month_or_one_warning_says_which(string dates, string first, bool warns)
    {
        WriteEntries(
            new DateTime(2025, 6, 5, 9, 0, 0),
            [.. dates.Split(' ').Select(static date => $"{date} 08:00:00")]
        );

        Assert.Equal(first, Days()[0]);
        Assert.Equal(warns ? 1 : 0, warnings.Count);
    }

    [Fact]
    public void A_file_that_mixes_orders_gets_a_warning()
    {
        WriteEntries(DateTime.UtcNow, "13/03/2025 08:00:00", "03/14/2025 08:00:00", "03/15/2025 08:00:00");

        Assert.Equal(["2025-03-13", "2025-03-14", "2025-03-15"], Days());
        Assert.Contains("03/14/2025", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("00:50 01:10 01:50 01:05 01:55 02:10", "-4 -4 -4 -5 -5 -5")]
    [InlineData("02:20 02:10 01:55 01:05 01:50 00:50", "-5 -5 -5 -5 -4 -4")]
    public void The_hour_that_repeats_keeps_the_log_in_order(string clocks, string offsets)
    {
        WriteEntries(DateTime.UtcNow, [.. clocks.Split(' ').Select(static clock => $"2024-11-03 {clock}:00")]);

        IEnumerable<Passage> entries = PassageReader.ReadFile(path, Options(NewYork));

        Assert.Equal(offsets, string.Join(' ', entries.Select(static entry => entry.Timestamp!.Value.Offset.Hours)));
    }

    [Theory]
    [InlineData("Europe/Dublin", "+01:00", 0)]
    [InlineData("America/New_York", "+05:30", 1)]
    public void A_name_that_zones_share_means_the_users_zone_or_warns(string zone, string offset, int warningCount)
    {
        WriteEntries(DateTime.UtcNow, "2024-07-01 08:00:00 IST", "2024-07-01 09:00:00 IST");

        List<Passage> entries = [.. PassageReader.ReadFile(path, Options(TimeZoneInfo.FindSystemTimeZoneById(zone)))];

        Assert.Equal($"2024-07-01T08:00:00{offset}", Show(entries[0]));
        Assert.Equal(warningCount, warnings.Count);
    }

    [Fact]
    public void Since_and_Until_include_their_ends_and_count_what_has_no_date()
    {
        WriteEntries(
            DateTime.UtcNow,
            "2025-03-01 08:00:00",
            "2025-03-01 09:00:00",
            "09:30:00",
            "2025-03-01 10:00:00",
            "2025-03-01 10:00:01"
        );
        PassageOptions options = Options(TimeZoneInfo.Utc);
        options.Since = new DateTimeOffset(2025, 3, 1, 10, 0, 0, TimeSpan.FromHours(1));
        options.Until = options.Since.Value.AddHours(1);

        Assert.Equal([2, 4], PassageReader.ReadFile(path, options).Select(static entry => entry.Line));
        Assert.StartsWith("1 entry was left out", Assert.Single(warnings));
    }

    [Fact]
    public void No_text_makes_the_reader_of_times_throw()
    {
        string[] pieces =
            "0 1 12 31 99 2025 9999 0301 081109 20250301 1740816000 - / . : + , T Z PM Mar IST /Date(".Split(' ');
        var random = new Random(1);
        string AnyTime() =>
            string.Concat(
                Enumerable
                    .Range(0, random.Next(1, 12))
                    .Select(_ => random.Next(6) == 0 ? " " : pieces[random.Next(pieces.Length)])
            );
        const int Records = 20_000;
        Write(
            DateTime.UtcNow,
            [.. Enumerable.Range(0, Records).Select(_ => $$"""{"time":"{{AnyTime()}}","message":"a"}""")]
        );

        Assert.Equal(Records, PassageReader.ReadFile(path, Options(NewYork)).Count());
    }

    private static bool HasDate(string layout) =>
        (layout.Contains("MM") || layout.Contains("M/d") || layout.Contains("{e}") || layout.Contains("date="))
        && !layout.StartsWith("{{", StringComparison.Ordinal);

    private static string Show(Passage entry) =>
        entry.Timestamp?.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture);

    private PassageOptions Options(TimeZoneInfo zone) => new() { TimeZone = zone, Warning = warnings.Add };

    private List<string> Days() =>
        [.. PassageReader.ReadFile(path, Options(NewYork)).Select(static entry => Show(entry)![..10])];

    private void WriteEntries(DateTime lastChange, params string[] times) =>
        Write(lastChange, [.. times.Select(static time => $"{time} INFO The service started")]);

    private void Write(DateTime lastChange, params string[] lines)
    {
        File.WriteAllLines(path, lines);
        File.SetLastWriteTimeUtc(path, lastChange);
    }
}
