using System.Reflection;
using System.Runtime.CompilerServices;
using PosTools.Rendering;
using Shell = System.Management.Automation.PowerShell;

namespace PosTools.PowerShell.Notebook;

/// <summary>
/// The kernel collects a cell's output and then shows each object by itself, so 20 tokens would be 20 views. It offers
/// no hook between the two steps, so this reaches for its private list and folds each run of results into one object.
/// Where those private members are missing, tokens simply show one by one.
/// </summary>
internal sealed class CellOutputGrouper
{
    private const BindingFlags AnyMember = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConditionalWeakTable<Shell, CellOutputGrouper> Attached = new();

    private readonly Shell shell;
    private IList<PSObject>? output;

    private CellOutputGrouper(Shell shell)
    {
        this.shell = shell;
        shell.InvocationStateChanged += (_, change) => OnStateChanged(change.InvocationStateInfo.State);

        // The cell that imports the module is running already.
        OnStateChanged(PSInvocationState.Running);
    }

    public static void Attach(object? kernel)
    {
        if (Member(kernel, "Pwsh") is Shell shell)
        {
            Attached.GetValue(shell, static shell => new CellOutputGrouper(shell));
        }
    }

    private static object? Member(object? owner, string name) =>
        owner?.GetType().GetField(name, AnyMember)?.GetValue(owner)
        ?? owner?.GetType().GetProperty(name, AnyMember)?.GetValue(owner);

    private static void Group(IList<PSObject> output)
    {
        var drawable = new HashSet<Type>(HtmlViews.TypesWithViews);
        List<PSObject> items = [.. output];
        output.Clear();
        ResultGroup? group = null;
        foreach (PSObject item in items)
        {
            if (item?.BaseObject is not { } result || !drawable.Contains(result.GetType()))
            {
                group = null;
                output.Add(item!);
                continue;
            }

            if (group is null)
            {
                group = new ResultGroup();
                output.Add(new PSObject(group));
            }

            group.Items.Add(result);
        }
    }

    private void OnStateChanged(PSInvocationState state)
    {
        if (state == PSInvocationState.Running)
        {
            output = IsRunningCell() ? FindOutput() : null;
        }
        else if (state == PSInvocationState.Completed && output is not null)
        {
            Group(output);
            output = null;
        }
    }

    /// <summary>The kernel merges errors into the output only for a user's cell, not for its own queries.</summary>
    private bool IsRunningCell() =>
        shell.Commands.Commands is [{ IsScript: true } command]
        && Member(command, "MergeMyResult")?.ToString() == "Error";

    private IList<PSObject>? FindOutput()
    {
        object? worker = Member(shell, "_worker");
        object? stream = Member(worker, "_outputStream");
        object? store = Member(stream, "ObjectStore");
        return Member(store, "_data") as IList<PSObject>;
    }
}
