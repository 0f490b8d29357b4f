namespace PosTools.Reading.Input;

/// <summary>Says where a record's text is: in the field of this name, or else in what a function gives.</summary>
internal sealed record TextSelector(string? Name, Func<object, object?>? Select = null);
