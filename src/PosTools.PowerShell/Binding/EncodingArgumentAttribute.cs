namespace PosTools.PowerShell.Binding;

/// <summary>
/// Lets a parameter take the encoding names of PowerShell's own cmdlets, any registered name, or a code page.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingArgumentAttribute : ArgumentTransformationAttribute
{
    public static readonly string[] Names =
    [
        "utf8",
        "unicode",
        "bigendianunicode",
        "utf32",
        "bigendianutf32",
        "ascii",
        "latin1",
        "windows-1252",
    ];

    private const int BigEndianUtf32 = 12001;

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (Arguments.Unwrap(inputData) is null or Encoding)
        {
            return inputData;
        }

        string name = Arguments.ToText(inputData).ToLowerInvariant();
        try
        {
            return ToEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            string names = string.Join(", ", Names);
            throw new PosToolsException($"'{name}' is not a known encoding. Try {names}, or a code page's number.");
        }
    }

    private static Encoding ToEncoding(string name)
    {
        if (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int codePage))
        {
            return Encoding.GetEncoding(codePage);
        }

        return name switch
        {
            "utf8" or "utf8bom" or "utf8nobom" => Encoding.UTF8,
            "bigendianunicode" => Encoding.BigEndianUnicode,
            "utf32" => Encoding.UTF32,
            "bigendianutf32" => Encoding.GetEncoding(BigEndianUtf32),
            "ansi" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
            "oem" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
            _ => Encoding.GetEncoding(name),
        };
    }
}
