using PosTools.Text.Spelling;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Kinds;

/// <summary>Tells hosts and files from the other names with dots in them, such as classes and settings.</summary>
internal static class DottedNames
{
    /// <summary>Endings that only a host has.</summary>
    private static readonly WordSet Domains = new(
        "com net org edu gov mil biz arpa localdomain lan corp intranet example uk de fr jp cn hk tw kr ru br au nz ca "
            + "nl se ch eu dk fi es mx ar cz hu ro ua vn th sg za ie pt gr tr il ir pk ph bg sk si hr lt lv ee cl pe "
            + "ve ec uy nu tv fm gg ly"
    );

    /// <summary>Endings that are also words, and so also end the names of settings and members.</summary>
    private static readonly WordSet DoubtfulDomains = new(
        "io co us it in at be no me my ai ms cc pl int info dev app cloud local internal home"
    );

    /// <summary>First parts of Java packages, bundle identifiers and settings.</summary>
    private static readonly WordSet Packages = new("com org java javax sun android androidx scala kotlin system this");

    private static readonly WordSet Extensions = new(
        "txt log md rst csv tsv json jsonl xml yml yaml toml ini cfg conf config properties plist html htm css js ts "
            + "jsx tsx php asp aspx jsp cs csproj sln vb fs c h cc cpp hpp java class jar war py pyc rb go rs pl sh "
            + "bash ps1 psm1 psd1 ps1xml bat cmd vbs exe dll sys so dylib ko msi msu cab mum deb rpm apk dmg pkg iso "
            + "img vhd vhdx vmdk zip gz tgz tar bz2 xz 7z rar pdf doc docx xls xlsx xlsm ppt pptx rtf odt eml msg pst "
            + "ost png jpg jpeg gif svg bmp ico mp3 mp4 wav avi mov sql db mdf ldf bak tmp dat bin pid pem crt cer "
            + "pfx reg lnk evtx etl dmp ipynb proto jhist"
    );

    /// <summary>Host or Path; null for any other name.</summary>
    public static string? KindOf(TextSlice name)
    {
        TextSlice ending = EndingOf(name);
        if (ending.Length == 0)
        {
            return null;
        }

        TextSlice first = name.Take(name.IndexOf('.'));
        bool isPackage = Packages.Contains(first) && name.Count('.') > 1;
        if (!isPackage && IsHost(name, ending))
        {
            return WordKinds.Host;
        }

        // Logs are rotated to names such as app.log.1.
        TextSlice extension =
            Numbers.ValueOf(ending) >= 0 ? EndingOf(name.Take(name.Length - ending.Length - 1)) : ending;
        bool isInitials = first.Length == 1 && extension.Length == 1;
        bool isFile = Extensions.Contains(extension) && !IsCapitalized(extension) && !isInitials;
        return isFile && !isPackage ? WordKinds.Path : null;
    }

    /// <summary>What follows the last dot; empty if there is none.</summary>
    public static TextSlice EndingOf(TextSlice name)
    {
        int start = name.Length;
        while (start > 0 && name[start - 1] != '.')
        {
            start--;
        }

        return name.Skip(start > 0 ? start : name.Length);
    }

    private static bool IsHost(TextSlice name, TextSlice ending)
    {
        if (IsCapitalized(ending) || name.Is("asp.net") || name.Is("vb.net") || name.Is("ado.net"))
        {
            return false;
        }

        if (Domains.Contains(ending))
        {
            return true;
        }

        if (!DoubtfulDomains.Contains(ending) || name.Contains('_'))
        {
            return false;
        }

        // "main.cc" is a file and "logger.info" a call, but "mail.example.pl" and "web-01.local" are hosts.
        bool isMachineLike = name.Count('.') > 1 || name.Any(static c => IsDigit(c) || c == '-');
        return isMachineLike || ending.Is("io") || ending.Is("local");
    }

    /// <summary>As the last part of a class's name is.</summary>
    private static bool IsCapitalized(TextSlice part) => char.IsUpper(part[0]) && part.Any(char.IsLower);
}
