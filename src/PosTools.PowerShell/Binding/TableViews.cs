namespace PosTools.PowerShell.Binding;

/// <summary>A table's columns are fixed for each type name, so a result with more to show gets one more name.</summary>
internal static class TableViews
{
    public static object Choose(Token token) => token.Head is null ? token : Named(token, "Parsed");

    public static object Choose(Phrase phrase) => phrase.Before is null ? phrase : Named(phrase, "InContext");

    public static object Choose(TermCount term) => term.ReferenceCount is null ? term : Named(term, "Compared");

    public static object Choose(MessageGroup group) => group.ReferenceCount is null ? group : Named(group, "Compared");

    public static object Choose(Problem problem) => problem.Timestamp is null ? problem : Named(problem, "Timed");

    public static object Choose(AccuracyReport report) =>
        report switch
        {
            { Uas: not null } => Named(report, "Parsed"),
            { WordF1: not null } => Named(report, "FromText"),
            _ => report,
        };

    private static PSObject Named(object result, string view)
    {
        var wrapper = PSObject.AsPSObject(result);
        wrapper.TypeNames.Insert(0, $"{result.GetType().FullName}#{view}");
        return wrapper;
    }
}
