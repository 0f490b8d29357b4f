using System.Security;
using System.Text.RegularExpressions;

namespace PosTools.PowerShell.Binding;

/// <summary>Lets a parameter take a zone by its IANA or Windows id, or as an offset from UTC.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TimeZoneArgumentAttribute : ArgumentTransformationAttribute
{
    // A TimeSpan prints with seconds, and with no plus sign.
    private const string OffsetPattern =
        "^(?:UTC|GMT)?(?<sign>[+-]?)(?<hours>[01]?[0-9])(?::?(?<minutes>[0-5][0-9])(?::00)?)?$";

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (Arguments.Unwrap(inputData) is null or TimeZoneInfo)
        {
            return inputData;
        }

        // A zone from another session is a bag of its properties.
        string name = PipedObjects.TextOf(PSObject.AsPSObject(inputData), "Id") ?? Arguments.ToText(inputData).Trim();
        try
        {
            Match offset = Regex.Match(name, OffsetPattern);
            return offset.Success ? Fixed(offset) : TimeZoneInfo.FindSystemTimeZoneById(name);
        }
        catch (Exception error)
            when (error
                    is TimeZoneNotFoundException
                        or InvalidTimeZoneException
                        or ArgumentException
                        or SecurityException
            )
        {
            throw new PosToolsException(
                $"'{name}' is not a time zone on this machine. Give an offset such as +01:00, or an id that "
                    + "Get-TimeZone -ListAvailable shows."
            );
        }
    }

    private static TimeZoneInfo Fixed(Match offset)
    {
        int Part(string name) => int.Parse("0" + offset.Groups[name].Value, CultureInfo.InvariantCulture);

        var size = new TimeSpan(Part("hours"), Part("minutes"), 0);
        TimeSpan fromUtc = offset.Groups["sign"].Value == "-" ? -size : size;
        return TimeZoneInfo.CreateCustomTimeZone(offset.Value, fromUtc, offset.Value, offset.Value);
    }
}
