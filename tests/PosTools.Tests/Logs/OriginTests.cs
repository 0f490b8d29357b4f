using PosTools.Reading.Logs;

namespace PosTools.Tests;

public class OriginTests
{
    [Theory]
    [InlineData("Mar  1 08:00:00 gate sshd[71]: Low disk", "gate|sshd|")]
    [InlineData("<11>Mar  1 08:00:00 gate kernel: Low disk", "gate|kernel|")]
    [InlineData("Mar  1 08:00:00 gate sshd(pam_unix)[71]: Low disk", "gate|sshd(pam_unix)|")]
    [InlineData(
        "2024-03-01T08:00:00+0100 db-2.example.org postfix/smtpd[7]: Low disk",
        "db-2.example.org|postfix/smtpd|"
    )]
    [InlineData("<34>1 2024-03-01T08:00:00Z gate su 71 ID47 - Low disk", "gate|su|ID47")]
    [InlineData("2024-03-01 08:00:00,123 WARN [main] org.shop.Orders: Low disk", "|org.shop.Orders|")]
    [InlineData("2024-03-01 08:00:00.1234|WARN|Shop.Orders|Low disk", "|Shop.Orders|")]
    [InlineData("[Fri Mar 01 08:00:00 2024] [core:error] [pid 7] AH00124: Low disk", "|core|AH00124")]
    [InlineData("2024-03-01T08:00:00.000001Z 0 [Warning] [MY-010068] [InnoDB] Low disk", "|InnoDB|MY-010068")]
    [InlineData("E0301 08:00:00.000001     7 pool.go:12] Low disk", "|pool.go|")]
    [InlineData("W/Storage(  7): Low disk", "|Storage|")]
    [InlineData("warn: Shop.Orders[12] Low disk", "|Shop.Orders|12")]
    [InlineData("2025-03-01 08:05:00.30 Backup      Error: 3041, Severity: 16, State: 1.", "|Backup|3041")]
    [InlineData("Cart.cs(12,5): error CS0103: No such name", "||CS0103")]
    [InlineData("level=warn msg=slow host=db-1 logger=sql", "db-1|sql|")]
    [InlineData("2024-03-01 08:00:00 WARN [main] Low disk", "||")]
    [InlineData("2025-03-01 08:00:00.123 UTC [71] STATEMENT:  select 1", "||")]
    [InlineData("10.0.0.1 - admin [01/Mar/2024:08:00:00 -0700] \"GET / HTTP/1.1\" 200 5", "||")]
    public void One_line_gives_its_origin(string line, string origin) =>
        Assert.Equal(origin, OriginOf(LogReader.Read([line]).Single()));

    [Theory]
    [InlineData("macOS", "Office-Mac,guest-10-1-2-3", "Photo Booth Helper,com.example.sync,kernel,launchd,mds")]
    [InlineData("Syslog with facility", "router", "dnsmasq,kernel")]
    [InlineData("Python", "", "root,shop.db,worker")]
    [InlineData("Spring", "", "a.b.Billing,a.b.Shop")]
    [InlineData("Bracketed log4j", "", "o.e.c.Service,o.e.n.Node")]
    [InlineData("logcat", "", "Net Stats,WifiService,Zygote,chatty")]
    [InlineData("CBS", "", "CBS,CSI,DISM")]
    [InlineData("PHP", "", "app,local")]
    [InlineData("Rust", "", "shop,shop::db")]
    [InlineData("Program first", "", "update-tool")]
    [InlineData("Prefixed", "db_1,web_1", "db,web")]
    [InlineData("Serilog", "", "")]
    public void A_layout_gives_its_hosts_and_components(string layout, string hosts, string components)
    {
        Passage[] entries = [.. LogReader.Read(LogLayouts.Write(layout, 200).Select(entry => entry.Line))];
        string All(Func<Passage, string> part) =>
            string.Join(",", entries.Select(part).Distinct().Order(StringComparer.Ordinal));
        Assert.Equal((hosts, components), (All(entry => entry.Host), All(entry => entry.Component)));
    }

    [Fact]
    public void The_learned_layout_is_told()
    {
        using var file = new TempFile();
        File.WriteAllText(file.Path, "Mar  1 08:00:00 gate sshd[71]: Low disk\n");
        var messages = new List<string>();
        Assert.Single(PassageReader.ReadFile(file.Path, new PassageOptions { Verbose = messages.Add }));
        Assert.EndsWith("is read as Log.", messages[0]);
        Assert.EndsWith("gives Time 'Mar  1 08:00:00', Host 'gate', Component 'sshd'.", messages[1]);
    }

    internal static string OriginOf(Passage entry) => $"{entry.Host}|{entry.Component}|{entry.EventId}";
}
