using PosTools.Analysis.Messages;
using static PosTools.PowerShell.Binding.PipedObjects;

namespace PosTools.PowerShell.Binding;

/// <summary>
/// Recognises terms, message groups and problems. CSV and JSON drop the type's name, so the properties decide.
/// </summary>
internal static class RemoteAnswers
{
    public static object? ToAnswer(PSObject input) =>
        ToTermCount(input) ?? ToMessageGroup(input) ?? (object?)ToProblem(input);

    public static TermCount? ToTermCount(PSObject input)
    {
        if (input.BaseObject is not PSCustomObject)
        {
            return input.BaseObject as TermCount;
        }

        if (TextOf(input, "Term") is not { } term || Amount(input, "Count") is not { } count)
        {
            return null;
        }

        return new TermCount(
            term,
            count,
            Amount(input, "Documents") ?? 0,
            Real(input, "Score") ?? 0,
            TextOf(input, "Example") ?? string.Empty,
            Amount(input, "ReferenceCount")
        );
    }

    public static MessageGroup? ToMessageGroup(PSObject input)
    {
        if (input.BaseObject is not PSCustomObject)
        {
            return input.BaseObject as MessageGroup;
        }

        if (input.Properties["Template"] is null || Amount(input, "Count") is not { } count)
        {
            return null;
        }

        string template = TextOf(input, "Template") ?? string.Empty;
        return new MessageGroup(
            template,
            count,
            TextOf(input, "Level"),
            Moment.Of(TimeText(input, "First"), Timestamp(input, "FirstSeen", "First"), 0),
            Moment.Of(TimeText(input, "Last"), Timestamp(input, "LastSeen", "Last"), 0),
            new CompactText(TextOf(input, "Example") ?? template)
        )
        {
            Change = Amount(input, "ReferenceCount") is { } before ? new Change(before, Real(input, "Score")) : null,
        };
    }

    private static Problem? ToProblem(PSObject input)
    {
        if (TextOf(input, "Name") is not { } name || TextOf(input, "Cue") is not { } cue)
        {
            return null;
        }

        return new Problem(
            name,
            cue,
            TextOf(input, "Action"),
            TextOf(input, "Target"),
            TextOf(input, "Text") ?? string.Empty,
            TextOf(input, "Path"),
            Number(input, "Line") ?? 1,
            SourceOf(input)
        )
        {
            Timestamp = Timestamp(input, "Timestamp"),
            Level = TextOf(input, "Level"),
        };
    }

    private static long? Amount(PSObject input, string name) =>
        Real(input, name) is >= 0 and <= long.MaxValue and double amount ? (long)amount : null;
}
