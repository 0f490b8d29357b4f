namespace PosTools.PowerShell;

/// <summary>The cmdlets that save one model.</summary>
public abstract class ExportModelCmdlet : ExportCmdlet
{
    private Action<string>? save;

    private protected ExportModelCmdlet() { }

    private protected void Receive(Action<string>? saveModel)
    {
        if (save is not null)
        {
            throw new PosToolsException("A model file holds one model, but several were piped in.");
        }

        save = saveModel;
    }

    private protected sealed override void End()
    {
        if (Target is not null)
        {
            save?.Invoke(Target);
        }
    }
}
