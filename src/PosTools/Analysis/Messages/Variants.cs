using PosTools.Text.Spelling;

namespace PosTools.Analysis.Messages;

/// <summary>Finds variants: templates that differ in one word, or where one has a word and another a slot.</summary>
internal static class Variants
{
    /// <summary>The surroundings of a mark or a key, where templates are never merged.</summary>
    public const ulong None = 0;

    private const int MostPasses = 4;

    /// <summary>Each set of variants, as the places where they differ.</summary>
    public static IEnumerable<Place[]> Among(IEnumerable<Cluster> clusters, CancellationToken cancellation)
    {
        int LengthOf(Cluster cluster)
        {
            cancellation.ThrowIfCancellationRequested();
            return cluster.Template.Length;
        }

        return clusters
            .GroupBy(LengthOf)
            .Where(static alike => alike.Skip(1).Any())
            .SelectMany(alike => AmongAlike([.. alike], alike.Key, cancellation));
    }

    /// <summary>For each piece, a hash of all else: the hashes of the pieces, summed, less its own.</summary>
    public static ulong[] Surroundings(PackedTemplate template)
    {
        ulong[] hashes = new ulong[template.Length];
        ulong whole = 0;
        int index = 0;
        foreach ((string kind, TextSlice text) in template.Slices())
        {
            bool isFixed = kind is PieceKinds.Word or PieceKinds.Mark;
            ulong hash = Fnv.Hash(isFixed ? text : text.Take(0), index);
            whole = unchecked(whole + hash);
            hashes[index] = kind == PieceKinds.Mark ? None : hash;
            if (index > 0 && text.Is("="))
            {
                hashes[index - 1] = None;
            }

            index++;
        }

        for (int i = 0; i < hashes.Length; i++)
        {
            hashes[i] = hashes[i] == None ? None : unchecked(whole - hashes[i]);
        }

        return hashes;
    }

    /// <summary>
    /// Sorts templates of one length by each place in turn, which needs no object for each piece. Only a few places
    /// are hashed in one pass, since the hashes of all would take as much memory as the templates.
    /// </summary>
    private static IEnumerable<Place[]> AmongAlike(Cluster[] clusters, int length, CancellationToken cancellation)
    {
        int placesInPass = (length + MostPasses - 1) / MostPasses;
        ulong[][] columns = [.. Enumerable.Range(0, placesInPass).Select(_ => new ulong[clusters.Length])];
        int[] rows = new int[clusters.Length];
        for (int index = 0; index < length; index++)
        {
            int column = index % placesInPass;
            if (column == 0)
            {
                FillColumns(columns, clusters, index, cancellation);
            }

            cancellation.ThrowIfCancellationRequested();
            foreach (IEnumerable<int> equal in EqualRows(columns[column], rows))
            {
                yield return [.. equal.Select(row => PlaceOf(clusters[row], index, cancellation))];
            }
        }
    }

    private static void FillColumns(
        ulong[][] columns,
        Cluster[] clusters,
        int firstPlace,
        CancellationToken cancellation
    )
    {
        for (int row = 0; row < clusters.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            ulong[] surroundings = Surroundings(clusters[row].Template);
            for (int column = 0; column < columns.Length && firstPlace + column < surroundings.Length; column++)
            {
                columns[column][row] = surroundings[firstPlace + column];
            }
        }
    }

    private static IEnumerable<IEnumerable<int>> EqualRows(ulong[] column, int[] rows)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = row;
        }

        Array.Sort(column, rows);
        for (int start = 0, end = 0; start < column.Length; start = end)
        {
            while (end < column.Length && column[end] == column[start])
            {
                end++;
            }

            if (end - start > 1 && column[start] != None)
            {
                // The sort is not stable, and the runtimes differ in how it is not.
                Array.Sort(rows, start, end - start);
                yield return new ArraySegment<int>(rows, start, end - start);
            }
        }
    }

    private static Place PlaceOf(Cluster cluster, int index, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return new Place(cluster, index, cluster.Template.PieceAt(index));
    }
}
