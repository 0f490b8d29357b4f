using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PosTools.Rendering;

/// <summary>A row of the user's own data: a value for each named column.</summary>
internal sealed class OwnRow(IReadOnlyList<(string Column, object? Value)> cells)
{
    /// <summary>The compiler gives each record type a method of this name.</summary>
    private const string RecordMethod = "<Clone>$";

    public IEnumerable<string> Columns => cells.Select(static cell => cell.Column);

    public object? this[string column] =>
        cells.FirstOrDefault(cell => cell.Column.Equals(column, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>The row that a dictionary or a plain object stands for; null for what has text of its own.</summary>
    public static OwnRow? Of(object item) =>
        item switch
        {
            OwnRow row => row,
            IDictionary entries => OfEntries(entries),
            IEnumerable<KeyValuePair<string, object?>> pairs => new([.. pairs.Select(static p => (p.Key, p.Value))]),
            IEnumerable or IConvertible => null,
            _ => OfProperties(item),
        };

    /// <summary>Whether the two belong in one table, as one has all the columns of the other.</summary>
    public bool IsLike(OwnRow other) => HasColumnsOf(other) || other.HasColumnsOf(this);

    public override string ToString() =>
        string.Join("; ", cells.Select(static cell => Invariant($"{cell.Column}={cell.Value}")));

    private static OwnRow OfEntries(IDictionary entries)
    {
        IEnumerable<(string Column, object? Value)> cells = entries
            .Keys.Cast<object>()
            .Select(key => (Invariant($"{key}"), (object?)entries[key]));

        // A hashtable's order changes from one process to the next.
        return new([
            .. entries is Hashtable ? cells.OrderBy(static cell => cell.Column, StringComparer.Ordinal) : cells,
        ]);
    }

#if NET
    [System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(
        "Trimming",
        "IL2075",
        Justification = "An object whose properties were trimmed shows as text. The manual says to use dictionaries."
    )]
#endif
    private static OwnRow? OfProperties(object item)
    {
        Type type = item.GetType();
        bool isAnonymous = type.IsDefined(typeof(CompilerGeneratedAttribute));
        bool isData = isAnonymous || type.GetMethod(RecordMethod) is not null || item.ToString() == type.ToString();
        if (!isData)
        {
            return null;
        }

        List<(string, object?)> cells =
        [
            .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(static property => property.CanRead && property.GetIndexParameters().Length == 0)
                .Select(property => (property.Name, property.GetValue(item))),
        ];
        return cells.Count == 0 ? null : new OwnRow(cells);
    }

    private bool HasColumnsOf(OwnRow other) => !other.Columns.Except(Columns, StringComparer.OrdinalIgnoreCase).Any();
}
