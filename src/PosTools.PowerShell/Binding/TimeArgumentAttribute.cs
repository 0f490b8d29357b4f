using PosTools.Reading.Times;

namespace PosTools.PowerShell.Binding;

/// <summary>Lets a parameter take a DateTime, a DateTimeOffset or text, and keeps whether it names its zone.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TimeArgumentAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        Arguments.Unwrap(inputData) switch
        {
            null => null,
            TimeBound bound => bound,
            DateTimeOffset moment => TimeBound.Of(moment),
            DateTime time => TimeBound.Of(time),
            var other => TimeBound.Parse(Arguments.ToText(other)),
        };
}
