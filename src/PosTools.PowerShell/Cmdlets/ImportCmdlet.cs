namespace PosTools.PowerShell;

/// <summary>The cmdlets that read each of some files.</summary>
public abstract class ImportCmdlet : PosCmdlet
{
    private protected ImportCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    private protected abstract void Import(string path);

    private protected sealed override void Process() =>
        ForEachFile(Path, ParameterSetName == nameof(LiteralPath) ? LiteralPath : null, Import);
}
