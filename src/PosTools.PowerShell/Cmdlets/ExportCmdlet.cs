using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that write one file.</summary>
public abstract class ExportCmdlet : PosCmdlet
{
    private protected ExportCmdlet() { }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = string.Empty;

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>The file to write; null when -WhatIf or -Confirm says not to.</summary>
    private protected string? Target { get; private set; }

    private protected override void Begin()
    {
        string path = FilePaths.Resolve(SessionState, Path);
        if (NoClobber && File.Exists(path))
        {
            var error = new IOException($"'{path}' already exists, and -NoClobber was given.");
            ThrowTerminatingError(new ErrorRecord(error, "NoClobber", ErrorCategory.ResourceExists, path));
        }

        Target = ShouldProcess(path) ? path : null;
    }
}
