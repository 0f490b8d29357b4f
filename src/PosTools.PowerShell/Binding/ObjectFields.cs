using PosTools.Reading.Records;

namespace PosTools.PowerShell.Binding;

/// <summary>Reads the properties of any piped object, as well as the entries of a hashtable.</summary>
internal sealed class ObjectFields : RecordFields
{
    public static readonly ObjectFields Instance = new();

    /// <summary>An object such as a URI or a date has text of its own; most only print their type's name.</summary>
    public override bool IsRecord(object value) =>
        value is IDictionary or PSObject
        || (value is not IConvertible && value.ToString() == value.GetType().ToString());

    public override IEnumerable<string> NamesOf(object record) =>
        record is IDictionary
            ? base.NamesOf(record)
            : PSObject.AsPSObject(record).Properties.Select(static property => property.Name);

    protected override object? Unwrap(object? value) => Arguments.Unwrap(value);

    protected override bool TryGet(object record, string name, out object? value)
    {
        if (base.TryGet(record, name, out value))
        {
            return true;
        }

        PSPropertyInfo? property = PSObject.AsPSObject(record).Properties[name];
        value = property is null ? null : ValueOf(property);
        return property is not null;
    }

    /// <summary>
    /// As in a script, a property that fails is null. An event's do when its provider is not installed.
    /// </summary>
    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            object? value = Arguments.Unwrap(property.Value);
            return value is DBNull ? null : value;
        }
        catch (GetValueException)
        {
            return null;
        }
    }
}
