using PosTools.Reading.Input;

namespace PosTools;

/// <summary>How to read passages.</summary>
public sealed class PassageOptions
{
    /// <summary>By default the format is detected.</summary>
    public PassageFormat Format { get; set; }

    /// <summary>The encoding of text files; by default the one that they declare, or else it is detected.</summary>
    public Encoding? Encoding { get; set; }

    /// <summary>For mail: whether to keep quoted replies and signatures.</summary>
    public bool IncludeQuoted { get; set; }

    /// <summary>
    /// For JSON, CSV and Excel: the field or column that holds the text, with dots for nested ones. By default a usual
    /// name. With it, a <see cref="Format"/> other than those three is that of the field's text.
    /// </summary>
    public string? Property { get; set; }

    /// <summary>Receives warnings, such as that a file's encoding is in doubt.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Stops the work.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>More fields to read after <see cref="Property"/>. Each gives a passage of its own.</summary>
    public IList<string> Properties { get; } = [];

    /// <summary>The zone of the times that name none; by default the local one.</summary>
    public TimeZoneInfo? TimeZone { get; set; }

    /// <summary>Leaves out the entries before this moment, and those with no date, which one warning counts.</summary>
    public DateTimeOffset? Since { get; set; }

    /// <summary>Leaves out the entries after this moment, and those with no date, which one warning counts.</summary>
    public DateTimeOffset? Until { get; set; }

    /// <summary>Whether the caller has no use for timestamps, and so none for warnings about them.</summary>
    internal bool IgnoresTimes { get; init; }

    /// <summary>Is told each file's format, and the layout that was learned for a log.</summary>
    public Action<string>? Verbose { get; set; }

    /// <summary>For web pages: whether to keep the text outside the content, such as banners and footers.</summary>
    public bool AllText { get; set; }

    /// <summary>Takes the place of <see cref="Property"/> and <see cref="Properties"/>, for script blocks.</summary>
    internal IReadOnlyList<TextSelector>? GivenSelectors { get; set; }

    internal IReadOnlyList<TextSelector> Selectors =>
        GivenSelectors
        ?? [.. Properties.Prepend(Property).OfType<string>().Select(static name => new TextSelector(name))];

    internal string[] FieldNames => [.. Selectors.Select(static selector => selector.Name).OfType<string>()];

    /// <summary>Whether a file with no fields is read whole without a warning, though fields are named.</summary>
    internal bool MayLackFields { get; init; }

    /// <summary>Is told the name of each option as it takes effect, perhaps on another thread.</summary>
    internal Action<string>? Applied { get; init; }

    /// <summary>The options for reading the text of a record's field as a document.</summary>
    internal PassageOptions ForField() =>
        new()
        {
            Format = Format,
            IncludeQuoted = IncludeQuoted,
            AllText = AllText,
            Warning = Warning,
            Cancellation = Cancellation,
            Applied = Applied,
        };

    internal PassageOptions WithWarning(Action<string> warn)
    {
        var copy = (PassageOptions)MemberwiseClone();
        copy.Warning = warn;
        return copy;
    }
}
