using System.IO.Compression;
using System.Text;

namespace PosTools.Tests;

/// <summary>Files as log rotation leaves them: packed, joined, cut short or emptied.</summary>
public class LogFileTests
{
    private const string First = "2026-03-01 08:00:00 WARN disk low\n";
    private const string Second = "2026-03-01 08:00:01 INFO all well\n";

    [Fact]
    public void Every_member_of_a_gzip_file_is_read()
    {
        byte[] joined = [.. Gzip(First), .. Gzip(First), .. Gzip(Second), 0, 0, 0];
        Assert.Equal(["disk low", "disk low", "all well"], Read(joined));
    }

    [Fact]
    public void A_gzip_header_may_have_every_optional_part()
    {
        byte[] plain = Gzip(First);
        byte[] parts = [2, 0, 7, 7, .. "app.log\0note\0"u8, 9, 9];
        byte[] emptyMember = [.. plain[..10], 3, 0, .. new byte[8]];
        Assert.Equal(
            ["disk low"],
            Read([.. emptyMember, .. plain[..3], 0b11110, .. plain[4..10], .. parts, .. plain[10..]])
        );
    }

    [Fact]
    public void A_gzip_file_is_refused_wherever_it_is_cut()
    {
        // Unpacked zeros make the last four bytes of most cuts a small number.
        byte[] whole = Gzip(
            string.Concat(Enumerable.Repeat(First, 150)) + "\0\0\0\0" + Second,
            CompressionLevel.NoCompression
        );
        Assert.All(Enumerable.Range(whole.Length - 60, 60).Concat([2, 9, 10, 11]), length =>
            Assert.Contains("cut short", Refusal(() => Read(whole[..length])))
        );
    }

    [Fact]
    public void A_changed_byte_in_a_gzip_file_is_noticed()
    {
        byte[] packed = Gzip(First, CompressionLevel.NoCompression);
        packed[Array.IndexOf(packed, (byte)'W')] = (byte)'X';
        Assert.Contains("damaged gzip", Refusal(() => Read(packed)));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(16_384)]
    [InlineData(100_001)]
    public void The_zeros_before_an_emptied_log_are_skipped(int zeros)
    {
        Assert.Equal(["disk low", "all well"], Read([.. new byte[zeros], .. Encoding.UTF8.GetBytes(First + Second)]));
        Assert.Equal(["disk low"], Read([.. new byte[zeros], .. Encoding.Unicode.GetBytes(First)]));
        Assert.Contains("binary", Refusal(() => Read(new byte[zeros])));
    }

    [Fact]
    public void An_evtx_file_is_refused_with_the_way_to_read_it() =>
        Assert.Contains("Get-WinEvent -Path", Refusal(() => Read([.. "ElfFile"u8, .. new byte[4_000]])));

    private static string[] Read(byte[] bytes) =>
        [.. PassageReader.Read(new MemoryStream(bytes)).Select(passage => passage.Text)];

    private static byte[] Gzip(string text, CompressionLevel level = CompressionLevel.Optimal)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, level))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }
}
