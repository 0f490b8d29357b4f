using System.Collections.ObjectModel;
using PosTools.Rendering;

namespace PosTools.PowerShell.Binding;

/// <summary>
/// Tells what each object piped into a report is: one of our results, a row of the user's own, or text.
/// </summary>
internal static class ReportItems
{
    private const string FormatData = "Microsoft.PowerShell.Commands.Internal.Format.";

    private static readonly string[] GroupColumns = ["Name", "Count"];
    private static readonly string[] RemotingColumns = ["RunspaceId", "PSShowComputerName", "PSSourceJobInstanceId"];

    public static object ToItem(PSObject input)
    {
        if (input.TypeNames[0].StartsWith(FormatData, StringComparison.Ordinal))
        {
            throw new PosToolsException(
                "The output of Format-Table or Format-List cannot be drawn. Choose the columns with Select-Object."
            )
            {
                RepeatKey = FormatData,
            };
        }

        if (PipedObjects.Is(input, "Microsoft.PowerShell.Commands.GroupInfo"))
        {
            return ToRow(input, GroupColumns);
        }

        if (input.BaseObject is PSCustomObject)
        {
            return ToResult(input) ?? ToRow(input, ColumnsOf(input));
        }

        bool isOurs = input.BaseObject.GetType().Assembly == typeof(HtmlViews).Assembly;
        bool isPlain = input.BaseObject is not (IEnumerable or IConvertible or IFormattable);
        bool isRow =
            !isOurs && isPlain && (UsualColumns(input) is not null || ObjectFields.Instance.IsRecord(input.BaseObject));
        return isRow ? ToRow(input, ColumnsOf(input)) : input.BaseObject;
    }

    /// <summary>
    /// A row can look like a result that has been through CSV, but then its columns are the user's choice.
    /// </summary>
    private static object? ToResult(PSObject bag)
    {
        string type = bag.TypeNames[0];
        if (type.Contains("Selected.") || PipedObjects.IsRow(bag, expectsWords: false))
        {
            return null;
        }

        object? result = RemoteResults.ToResult(bag);
        bool isNamed = type.Contains("PosTools.");
        bool showsAll =
            isNamed || bag.Properties.All(property => result?.GetType().GetProperty(property.Name) is not null);
        return showsAll ? result : null;
    }

    private static IEnumerable<string> ColumnsOf(PSObject input) =>
        UsualColumns(input) ?? input.Properties.Select(static property => property.Name).Except(RemotingColumns);

    /// <summary>The few properties that PowerShell shows of a type such as a service or a process.</summary>
    private static Collection<string>? UsualColumns(PSObject input)
    {
        var standard = input.Members["PSStandardMembers"] as PSMemberSet;
        return (standard?.Members["DefaultDisplayPropertySet"] as PSPropertySet)?.ReferencedPropertyNames;
    }

    private static OwnRow ToRow(PSObject input, IEnumerable<string> columns) =>
        new([.. columns.Select(column => (column, ValueOf(input, column)))]);

    /// <summary>A property that cannot be read is empty, as it is in PowerShell's own tables.</summary>
    private static object? ValueOf(PSObject input, string column)
    {
        try
        {
            return Arguments.Unwrap(input.Properties[column]?.Value);
        }
        catch (GetValueException)
        {
            return null;
        }
    }
}
