using PosTools.PowerShell.Binding;
using PosTools.Reading.Feeds;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that read files, strings and objects as passages.</summary>
public abstract class ReadingCmdlet : PosCmdlet
{
    private protected ReadingCmdlet() { }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Property { get; set; }

    [Parameter]
    public PassageFormat Format { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public SwitchParameter IncludeQuoted { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; } = 1;

    private protected abstract string[]? Paths { get; }

    private protected PassageInput Passages => field ??= CreateInput(Receive, ThrottleLimit);

    private protected abstract void Receive(Passage passage);

    private protected virtual void Read(PSObject input) => Passages.Add(input);

    private protected sealed override void Process()
    {
        if (InputObject is not null)
        {
            Attempt(InputObject, () => Read(InputObject));
        }

        ForEachFile(Paths, LiteralPath, Passages.AddFile);
    }

    private protected override void End() => Attempt(InputObject, Passages.Finish);

    private protected PassageInput CreateInput(Action<Passage> receive, int threads)
    {
        var options = new PassageOptions
        {
            Format = Format,
            Encoding = Encoding,
            IncludeQuoted = IncludeQuoted,
            Warning = WriteWarning,
            Cancellation = Cancellation,
        };
        PassageInput.SetProperty(options, Property);
        var feed = new PassageFeed(options, ObjectFields.Instance, receive) { Threads = threads, Attempt = Attempt };
        return new PassageInput(options, feed);
    }
}
