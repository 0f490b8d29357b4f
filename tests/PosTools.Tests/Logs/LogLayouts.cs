using System.Globalization;

namespace PosTools.Tests;

/// <summary>Made-up logs in many layouts, whose true messages are known because they were put there.</summary>
internal static class LogLayouts
{
    /// <summary>
    /// In a layout, % is the message, {t:format} a time, {n} a number, {e} seconds since 1970, and {a¦b} a choice.
    /// </summary>
    public static readonly Dictionary<string, string> All = new()
    {
        ["BSD syslog"] = "{t:MMM dd HH:mm:ss} {web¦db-2} {sshd[{n}]¦kernel¦CRON[{n}]¦postfix/smtpd[{n}]}: %",
        ["Syslog with priority"] = "<{13¦27¦30}>{t:MMM dd HH:mm:ss} gate {named[{n}]¦dhcpd}: %",
        ["RFC 5424"] = "<34>1 {t:yyyy-MM-ddTHH:mm:ss.fff}Z gate {su¦app} {n} ID7 {-¦[a@1 b=\"c\\]\"][d@1 e=\"f\"]} %",
        ["Journal"] = "{t:yyyy-MM-ddTHH:mm:ss}+0100 laptop {systemd[1]¦kernel¦NetworkManager[{n}]}: %",
        ["Syslog with facility"] = "{t:MMM dd HH:mm:ss} router {daemon.info¦kern.warn} {dnsmasq[{n}]¦kernel}: %",
        ["macOS"] =
            "{t:MMM  d HH:mm:ss} {Office-Mac¦guest-10-1-2-3} {kernel[0]¦kernel[0]¦mds[{n}]¦com.example.sync[{n}]"
            + "¦Photo Booth Helper[{n}]¦launchd[1] (com.example.job[{n}])}: %",
        ["One daemon"] = "{t:MMM dd HH:mm:ss} Bastion sshd[{n}]: %",
        ["log4j"] = "{t:yyyy-MM-dd HH:mm:ss,fff} {L} [{main¦pool 2 worker #{n}}] {C}: %",
        ["log4j with dashes"] = "{t:yyyy-MM-dd HH:mm:ss,fff} - {P} [{main¦Peer[id=1]/0:0:0:0:{n}}:Vote$Box@{n}] - %",
        ["Short year"] = "{t:yy/MM/dd HH:mm:ss} {L} {store.Cache¦net.Pool¦Remoting¦run.Task$Pool}: %",
        ["logback"] = "{t:HH:mm:ss.fff} [{main¦http-exec-{n}}] {P} {C} - %",
        ["Spring"] =
            "{t:yyyy-MM-dd HH:mm:ss.fff} { INFO¦ERROR} {n} --- [{     main¦ exec-{n}}] {a.b.Shop   ¦a.b.Billing} : %",
        ["Bracketed log4j"] = "[{t:yyyy-MM-ddTHH:mm:ss,fff}][{P}][{o.e.n.Node   ¦o.e.c.Service}] [node-1] %",
        ["Level first"] = "{P} [{main¦Flush:{n}}] {t:yyyy-MM-dd HH:mm:ss,fff} {Table¦Gossip}.java:{n} - %",
        ["Python"] = "{t:yyyy-MM-dd HH:mm:ss,fff} - {root¦shop.db¦worker} - {L} - %",
        ["Python's default"] = "{L}:{root¦shop.db¦urllib3.pool}:%",
        ["Python with source"] = "{t:yyyy-MM-dd HH:mm:ss.fff} | {P} | {shop.db:open¦__main__:run}:{n} - %",
        ["Serilog"] = "{t:yyyy-MM-dd HH:mm:ss.fff} +01:00 [{INF¦WRN¦ERR}] %",
        ["Serilog console"] = "[{t:HH:mm:ss} {INF¦WRN¦ERR}] %",
        ["NLog"] = "{t:yyyy-MM-dd HH:mm:ss.ffff}|{L}|{C}|%",
        [".NET on one line"] = "{info¦warn¦fail}: {C}[{n}] %",
        ["Time and level"] = "{t:yyyy-MM-dd HH:mm:ss} {P} %",
        ["Time alone"] = "{t:yyyy/MM/dd HH:mm:ss} %",
        ["Level alone"] = "[{L}] %",
        ["Twelve hours"] = "{t:M/d/yyyy h:mm:ss tt} - {L}: %",
        ["Apache 2.2"] = "[{t:ddd MMM dd HH:mm:ss yyyy}] [{notice¦error}] %",
        ["Apache 2.4"] = "[{t:ddd MMM dd HH:mm:ss.ffffff yyyy}] [{core:error¦ssl:warn}] [pid {n}:tid {n}] %",
        ["nginx"] = "{t:yyyy/MM/dd HH:mm:ss} [{error¦warn}] {n}#{n}: %",
        ["Access"] = "10.0.0.{1¦22} - {-¦admin} [{t:dd/MMM/yyyy:HH:mm:ss} -0700] %",
        ["glog"] = "{I¦W¦E}{t:MMdd HH:mm:ss.ffffff}    {n} {server.go¦pool.cc}:{n}] %",
        ["dmesg"] = "[{    0¦   12¦12345}.{t:ffffff}] %",
        ["Postgres"] = "{t:yyyy-MM-dd HH:mm:ss.fff} UTC [{n}] {LOG¦ERROR¦FATAL¦STATEMENT¦DETAIL}:  %",
        ["Postgres with user"] = "{t:yyyy-MM-dd HH:mm:ss.fff} UTC [{n}] {¦app@shop }{LOG¦ERROR¦HINT}:  %",
        ["MySQL"] = "{t:yyyy-MM-ddTHH:mm:ss.ffffff}Z {n} [{Warning¦Note¦System}] [MY-0{n}] [{Server¦InnoDB}] %",
        ["SQL Server"] = "{t:yyyy-MM-dd HH:mm:ss.ff} {Server     ¦spid7s     ¦Logon      } %",
        ["Redis"] = "{n}:M {t:dd MMM yyyy HH:mm:ss.fff} {*¦#} %",
        ["Ruby"] = "I, [{t:yyyy-MM-ddTHH:mm:ss.ffffff} #{n}]  INFO -- : %",
        ["PHP"] = "[{t:yyyy-MM-dd HH:mm:ss}] {app¦local}.{L}: %",
        ["Tomcat"] = "{t:dd-MMM-yyyy HH:mm:ss.fff} {INFO¦SEVERE} [{main¦exec-{n}}] {C}.start %",
        ["CBS"] = "{t:yyyy-MM-dd HH:mm:ss}, {Info   ¦Warning}               {CBS   ¦CSI   ¦DISM  } %",
        ["Setup"] = "{t:yyyy-MM-dd HH:mm:ss}, Info       {[0x0601c1] IBS   ¦           SP    ¦           MIG   } %",
        ["CMTrace"] = "<![LOG[%]LOG]!><time=\"{t:HH:mm:ss.fff}+60\" date=\"03-01-2024\" type=\"{1¦3}\" thread=\"{n}\">",
        ["logcat"] = "{t:MM-dd HH:mm:ss.fff}  {n}  {n} {D¦I¦E} {Zygote  ¦WifiService¦chatty  ¦Net Stats}: %",
        ["logcat brief"] = "{D¦I¦E}/{Zygote  ¦WifiService¦vold}({  123¦12345}): %",
        ["logcat time"] = "{t:MM-dd HH:mm:ss.fff} {D¦I¦E}/{Zygote  ¦WifiService¦vold}({  123¦12345}): %",
        ["logfmt"] = "time=\"{t:yyyy-MM-ddTHH:mm:ss}Z\" level={info¦error} msg=\"%\" id={n}",
        ["Tabs"] = "{t:yyyy-MM-ddTHH:mm:ss.fff}Z\t{L}\t{shop/db.go¦main.go}:{n}\t%",
        ["Bars"] = "{t:yyyyMMdd-H:m:s:fff}|{Sync_Job¦Ui}|{n}|%",
        ["Semicolons"] = "{t:dd.MM.yyyy HH:mm:ss};{L};{Import¦Export};%",
        ["Program and dash"] = "[{t:MM.dd HH:mm:ss}] {browser.exe¦browser.exe *64¦Mail.exe¦Sync Tool.exe} - %",
        ["Program first"] = "update-tool {t:yyyy-MM-dd HH:mm:ss}: %",
        ["Container"] = "{t:yyyy-MM-ddTHH:mm:ss.fffffff}Z {stdout¦stderr} F %",
        ["Columns before the level"] =
            "{-¦-¦-¦DISKFAIL} {e} {t:yyyy.MM.dd} {K1-B{n}-C:J2¦NULL} {t:yyyy-MM-dd-HH.mm.ss.ffffff} "
            + "{K1-B{n}-C:J2¦NULL} "
            + "{MON¦NULL} {CORE¦APP¦LINK} {INFO¦FATAL¦SEVERE¦FAILURE} %",
        ["Columns after the level"] = "{t:yyyy-MM-dd HH:mm:ss} {L} rack{n} {CORE¦APP¦LINK} %",
        ["Columns without a level"] =
            "{n}{n} {node-{n}¦Switch-0N{n}¦full} {node¦unix.hw¦action¦switch_module} {status¦start¦error¦net.link.up} "
            + "{e} {1¦0¦-1} %",
        ["Columns before syslog"] =
            "- {e} {t:yyyy.MM.dd} {cn{n}¦admin¦#8#} {t:MMM d HH:mm:ss} {cn{n}/cn{n}¦local@admin} "
            + "{crond(pam_unix)[{n}]¦kernel¦/opt/mon/sbin/mond[{n}]}: %",
        ["Process and thread"] = "{t:yyyy-MM-dd HH:mm:ss.fff} [{n}:{n}] <{Info¦Error}> ({net¦ui}) %",
        ["log4net"] = "{t:yyyy-MM-dd HH:mm:ss,fff} [{n}] {P} {Shop.Cart¦Program} [(null)] - %",
        ["Logger before the level"] = "{t:yyyy-MM-dd HH:mm:ss,fff} {root        ¦shop.db     } {INFO    ¦WARNING } %",
        ["Task queue"] = "[{t:yyyy-MM-dd HH:mm:ss,fff}: {L}/{MainProcess¦Worker-{n}}] %",
        ["Game server"] = "[{t:HH:mm:ss}] [{Server thread¦main}/{INFO¦WARN}]: %",
        ["Rust"] = "[{t:yyyy-MM-ddTHH:mm:ss}Z {P} {shop::db¦shop}] %",
        ["Tracing"] = "{t:yyyy-MM-ddTHH:mm:ss.ffffff}Z { INFO¦ERROR} {shop::db¦shop}: %",
        ["Prefixed"] = "{web_1 ¦db_1  } | {t:yyyy-MM-dd HH:mm:ss} {L} %",
        ["Updates"] = "{t:yyyy-MM-dd}\t{t:HH:mm:ss:fff}\t {n}\t{a4c¦1f0}\t{Agent¦Misc¦AU}\t%",
        ["Updates in columns"] =
            "{t:yyyy/MM/dd HH:mm:ss.fffffff} {1234 ¦88   } {4321 ¦10432} {Agent     ¦ComApi    } %",
        ["Installer"] = "MSI ({s¦c}) ({A4¦1C}:{B8¦20}) [{t:HH:mm:ss:fff}]: %",
        ["Named month"] = "{t:MMMM d, yyyy h:mm:ss tt} {L} %",
        ["Day first"] = "{t:ddd, dd MMM yyyy HH:mm:ss} GMT {app:db¦app:http} %",
        ["Two shapes"] = "{{t:yyyy-MM-dd HH:mm:ss} {L} [main] {C}:¦{t:yyyy-MM-dd HH:mm:ss} {L} {C} -¦[{t:HH:mm:ss}]} %",
    };

    private static readonly Dictionary<string, string> Shorthands = new()
    {
        ["L"] = "{INFO¦INFO¦WARNING¦ERROR¦DEBUG}",
        ["P"] = "{INFO ¦INFO ¦WARN ¦ERROR¦DEBUG}",
        ["C"] = "{org.shop.Orders¦org.shop.db.Pool$Reaper¦net.mail.Sender}",
    };

    private static readonly string[] Messages =
    [
        "Connection from 10.1.2.3 was closed by the peer",
        "could not open the file /var/data/{n}.db: permission denied",
        "Started the nightly backup",
        "{n} records were copied in {n} ms",
        "[cache {n}] entry expired",
        "Session: {n} was opened by a client",
        "retrying in {n} seconds - attempt {n}",
        "user=admin action=login result=ok",
        "flushQueue() took too long",
        "disk error corrected on unit {n}",
        "Error while reading the reply: timed out",
        "I could not reach the server",
        "proxy.example.com:{n} open through the gateway",
        "The job ends at 12:30:00 today",
        "Got ERROR from the other side",
        "done",
        "warning: the key is too short",
        "Listening on port {n}",
        "state changed (old: idle, new: busy)",
        "Fan speeds ( {n} {n} **** )",
    ];

    public static List<(string Line, string Message)> Write(string name, int count)
    {
        var random = new Random(1);
        var lines = new List<(string, string)>();
        for (int i = 0; i < count; i++)
        {
            DateTime time = new DateTime(2024, 3, 1, 8, 0, 0).AddSeconds(i * 97.123457);
            string message = Expand(Messages[random.Next(Messages.Length)], time, random);
            lines.Add((Expand(All[name], time, random).Replace("%", message), message));
        }

        return lines;
    }

    /// <summary>Fills in the braces, from the innermost out.</summary>
    private static string Expand(string text, DateTime time, Random random)
    {
        for (int end = text.IndexOf('}'); end >= 0; end = text.IndexOf('}'))
        {
            int start = text.LastIndexOf('{', end);
            text = text[..start] + Fill(text[(start + 1)..end], time, random) + text[(end + 1)..];
        }

        return text;
    }

    private static string Fill(string slot, DateTime time, Random random)
    {
        CultureInfo culture = CultureInfo.InvariantCulture;
        string[] choices = slot.Split('¦');
        return slot switch
        {
            "n" => random.Next(1, 3000).ToString(culture),
            "e" => ((long)(time - DateTime.UnixEpoch).TotalSeconds).ToString(culture),
            ['t', ':', ..] => time.ToString(slot[2..], culture),
            _ => Shorthands.GetValueOrDefault(slot) ?? choices[random.Next(choices.Length)],
        };
    }
}
