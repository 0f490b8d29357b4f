namespace PosTools.Documents.Word;

/// <summary>Writes an element of an equation on one line, as it would be typed: (a+b)/2, x², √2.</summary>
internal sealed class Equation
{
    private const char Gap = ParagraphText.Gap;
    private const string FractionSigns = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

    private static readonly string[] Fractions = "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8".Split(
        ' '
    );

    /// <summary>The element's children, already written, and its properties with their values.</summary>
    private readonly List<(string Name, string Text)> parts = [];
    private readonly Dictionary<string, string> properties = [];

    /// <summary>Reads from an equation's start tag to its end tag.</summary>
    /// <param name="node">Stands at the start tag.</param>
    /// <param name="readRun">Reads a run likewise, and gives the text that shows.</param>
    public static string Read(XmlCursor node, Func<XmlCursor, string> readRun)
    {
        bool showsText = false;
        string equation = ReadElement(node, ReadAndWatch);

        // Of a hidden or deleted equation, the bars and brackets must go too.
        return showsText ? equation : "";

        string ReadAndWatch(XmlCursor run)
        {
            string text = readRun(run);
            showsText |= text.Length > 0;
            return text;
        }
    }

    private static string ReadElement(XmlCursor node, Func<XmlCursor, string> readRun)
    {
        string name = node.Name;
        var element = new Equation();
        while (node.Next() && node.IsStart)
        {
            element.ReadChild(node, readRun);
        }

        return element.Write(name);
    }

    private static string Grouped(string text)
    {
        string bare = text.Trim(Gap, ' ');
        bool isOneTerm = bare.All(static c => char.IsLetter(c) || char.IsNumber(c) || c == '.');
        bool isProduct = bare.Count(char.IsLetter) == 2 || (bare.Any(char.IsLetter) && bare.Any(char.IsDigit));
        bool isBracketed = bare.LastIndexOf('(') == 0 && bare.IndexOf(')') == bare.Length - 1;
        return (isOneTerm && !isProduct) || isBracketed ? bare : $"({bare})";
    }

    private static string Raised(string text) => Scripts.Raised(text) ?? $"^{Grouped(text)}{Gap}";

    private static string Lowered(string text) => Scripts.Lowered(text) ?? $"_{Grouped(text)}{Gap}";

    private void ReadChild(XmlCursor node, Func<XmlCursor, string> readRun)
    {
        string name = node.Name;
        if (name is "w:del" or "w:moveFrom")
        {
            node.Skip();
        }
        else if (name.EndsWith("Pr", StringComparison.Ordinal))
        {
            while (node.Next() && node.IsStart)
            {
                properties[node.Name] = node.Value ?? "";
                node.Skip();
            }
        }
        else
        {
            parts.Add((name, name is "m:r" or "w:r" ? readRun(node) : ReadElement(node, readRun)));
        }
    }

    private string Write(string name) =>
        name switch
        {
            "m:f" => Fraction(),
            "m:sSup" or "m:sSub" or "m:sSubSup" => Grouped(Part("m:e")) + Limits(),
            "m:sPre" => Gap + Limits() + Part("m:e"),
            "m:rad" => Radical(),
            "m:d" => Property("m:begChr", "(") + Joined("m:e", Property("m:sepChr", "|")) + Property("m:endChr", ")"),
            "m:nary" => $"{Property("m:chr", "∫")}{Limits()} {Part("m:e")}",
            "m:func" => $"{Gap}{Part("m:fName")}{Gap}{Part("m:e")}",
            "m:limLow" => Part("m:e") + Lowered(Part("m:lim")),
            "m:limUpp" => Part("m:e") + Raised(Part("m:lim")),
            "m:acc" => Grouped(Part("m:e")) + Property("m:chr", "\u0302"),
            "m:bar" => Grouped(Part("m:e")) + (Property("m:pos", "bot") == "top" ? "\u0305" : "\u0332"),
            "m:m" => Joined("m:mr", "; "),
            "m:mr" => Joined("m:e", ", "),
            "m:eqArr" => Joined("m:e", "; "),
            "m:phant" when Property("m:show", "on") is "0" or "false" or "off" => "",
            _ => string.Concat(parts.Select(static part => part.Text)),
        };

    private string Fraction()
    {
        string bar = Property("m:type", "bar") == "noBar" ? "¦" : "/";
        string fraction = Grouped(Part("m:num")) + bar + Grouped(Part("m:den"));
        int known = Array.IndexOf(Fractions, fraction);

        // The gaps keep 3 and 5/16 from being 35/16.
        return known >= 0 ? FractionSigns[known].ToString() : $"{Gap}{fraction}{Gap}";
    }

    private string Radical()
    {
        string radicand = Grouped(Part("m:e"));
        return Part("m:deg") switch
        {
            "" or "2" => $"√{radicand}{Gap}",
            "3" => $"∛{radicand}{Gap}",
            string degree => $"{radicand}^(1/{Grouped(degree)})",
        };
    }

    private string Limits()
    {
        string lower = Lowered(Part("m:sub"));
        string upper = Raised(Part("m:sup"));
        return upper.Length == 0 ? lower : lower.TrimEnd(Gap) + upper;
    }

    private string Part(string name) => Joined(name, "");

    private string Joined(string name, string separator) =>
        string.Join(separator, parts.Where(part => part.Name == name).Select(static part => part.Text));

    private string Property(string name, string usual) => properties.GetValueOrDefault(name, usual);
}
