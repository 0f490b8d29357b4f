namespace PosTools.PowerShell;

/// <summary>The cmdlets that save one model.</summary>
public abstract class ExportModelCmdlet : ExportCmdlet
{
    private Action<string>? save;

    private protected ExportModelCmdlet() { }

    private protected void Receive(Action<string>? saveModel) =>
        save = save is null
            ? saveModel
            : throw new PosToolsException("A model file holds one model, but several were piped in.");

    private protected sealed override void End()
    {
        if (Target is not null)
        {
            save?.Invoke(Target);
        }
    }
}
