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

    /// <summary>For JSON: the field that holds the text, with dots for nested ones. By default a usual name.</summary>
    public string? Property { get; set; }

    /// <summary>Receives warnings, such as that a file's encoding is in doubt.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Stops the work.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>Takes the place of <see cref="Property"/>, for a script block.</summary>
    internal Func<object, object?>? SelectText { get; set; }

    internal PassageOptions WithWarning(Action<string> warn)
    {
        var copy = (PassageOptions)MemberwiseClone();
        copy.Warning = warn;
        return copy;
    }
}
