namespace PosTools.PowerShell;

/// <summary>Lets a parameter take the encoding names of PowerShell's own cmdlets, any registered name, or a code page.</summary>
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

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (Arguments.Unwrap(inputData) is null or Encoding)
        {
            return inputData;
        }

        string name = Arguments.ToText(inputData).ToLowerInvariant();
        try
        {
            return name switch
            {
                "utf8" or "utf8bom" or "utf8nobom" => Encoding.UTF8,
                "bigendianunicode" => Encoding.BigEndianUnicode,
                "utf32" => Encoding.UTF32,
                "bigendianutf32" => Encoding.GetEncoding(12001),
                "ansi" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                "oem" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                _ => int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int page)
                    ? Encoding.GetEncoding(page)
                    : Encoding.GetEncoding(name),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new PosToolsException(
                $"'{name}' is not a known encoding. Try {string.Join(", ", Names)}, or a code page's number."
            );
        }
    }
}
