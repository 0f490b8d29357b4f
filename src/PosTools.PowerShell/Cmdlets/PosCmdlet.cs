using PosTools.Infrastructure.Checks;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>
/// What all cmdlets share: Ctrl+C, paths, progress, and turning the library's exceptions into error records.
/// </summary>
public abstract class PosCmdlet : PSCmdlet, IDisposable
{
    private const int NoProgress = -1;

    private readonly CancellationTokenSource stopping = new();
    private readonly HashSet<string> reported = [];
    private int shownPercent = NoProgress;

    private protected PosCmdlet() { }

    private protected CancellationToken Cancellation => stopping.Token;

    /// <summary>Whether some input has been reported as bad.</summary>
    private protected bool HasFailed { get; private set; }

    public void Dispose()
    {
        // A pipeline that ends early must not leave threads reading ahead.
        stopping.Cancel();
        Release();
        stopping.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Run(Begin);

    protected sealed override void ProcessRecord() => Run(Process);

    protected sealed override void EndProcessing() => Run(End);

    protected sealed override void StopProcessing() => stopping.Cancel();

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private protected virtual void Release() { }

    /// <summary>Hides the base's method, so that no cmdlet's warning passes control characters on.</summary>
    private protected new void WriteWarning(string text) => base.WriteWarning(ControlCharacters.Escape(text));

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private protected void WriteAll(IEnumerable results)
    {
        // Enumerating here, and not inside WriteObject, keeps the library's exceptions recognisable.
        foreach (object result in results)
        {
            WriteObject(result);
        }
    }

    /// <summary>Reports bad input as a non-terminating error, so that the other inputs are still handled.</summary>
    private protected void Attempt(object? target, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (IsBadInput(error))
        {
            HasFailed = true;
            bool isRepeat = error is PosToolsException { RepeatKey: { } key } && !reported.Add(key);
            if (!isRepeat)
            {
                WriteError(ToRecord(error, target));
            }
        }
    }

    /// <summary>
    /// Handles each file that the paths name. Wildcards match in ordinal order, and pass over folders.
    /// </summary>
    private protected void ForEachFile(string[]? paths, string[]? literalPaths, Action<string> handle)
    {
        foreach (string path in literalPaths ?? paths ?? [])
        {
            Attempt(path, () => HandleEach(FilesNamedBy(path)));
        }

        IEnumerable<string> FilesNamedBy(string path) =>
            literalPaths is null ? FilePaths.Expand(SessionState, path) : [FilePaths.Resolve(SessionState, path)];

        void HandleEach(IEnumerable<string> files)
        {
            foreach (string file in files)
            {
                Attempt(file, () => handle(file));
            }
        }
    }

    private protected void ShowProgress(string activity, string status, double fraction)
    {
        int percent = (int)(100 * fraction);
        if (percent != shownPercent)
        {
            shownPercent = percent;
            WriteProgress(new ProgressRecord(0, activity, status) { PercentComplete = percent });
        }
    }

    private protected void HideProgress()
    {
        if (shownPercent != NoProgress)
        {
            shownPercent = NoProgress;
            WriteProgress(
                new ProgressRecord(0, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed }
            );
        }
    }

    private static bool IsBadInput(Exception error) =>
        error
            is PosToolsException
                or IOException
                or UnauthorizedAccessException
                or ItemNotFoundException
                or System.Management.Automation.DriveNotFoundException
                or ProviderNotFoundException;

    private static ErrorRecord ToRecord(Exception error, object? target) =>
        error switch
        {
            FileNotFoundException or DirectoryNotFoundException or SessionStateException => new(
                error,
                "PathNotFound",
                ErrorCategory.ObjectNotFound,
                target
            ),
            UnauthorizedAccessException => new(error, "AccessDenied", ErrorCategory.PermissionDenied, target),
            IOException => new(error, "FileUnavailable", ErrorCategory.OpenError, target),
            _ => new(error, "InvalidInput", ErrorCategory.InvalidData, target),
        };

    private void Run(Action step)
    {
        try
        {
            step();
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (Exception error) when (IsBadInput(error))
        {
            ThrowTerminatingError(ToRecord(error, null));
        }
    }
}
