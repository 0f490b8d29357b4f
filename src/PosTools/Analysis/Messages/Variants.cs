namespace PosTools.Analysis.Messages;

/// <summary>Finds variants: templates that differ in one word, or where one has a word and another a slot.</summary>
internal static class Variants
{
    /// <summary>The surroundings of a mark or a key, where templates are never merged.</summary>
    public const ulong None = 0;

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
    public static ulong[] Surroundings(Piece[] pieces)
    {
        ulong[] hashes = [.. pieces.Select(static (piece, i) => Fnv.Hash(piece.IsSlot ? "" : piece.Text!, i))];
        ulong whole = hashes.Aggregate(0UL, static (sum, hash) => unchecked(sum + hash));
        for (int i = 0; i < pieces.Length; i++)
        {
            bool isKey = i + 1 < pieces.Length && pieces[i + 1].Text == "=";
            hashes[i] = pieces[i].IsMark || isKey ? None : unchecked(whole - hashes[i]);
        }

        return hashes;
    }

    /// <summary>Sorts templates of one length by each place in turn, which needs no object for each piece.</summary>
    private static IEnumerable<Place[]> AmongAlike(Cluster[] clusters, int length, CancellationToken cancellation)
    {
        ulong[][] columns = [.. Enumerable.Range(0, length).Select(_ => new ulong[clusters.Length])];
        for (int row = 0; row < clusters.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            ulong[] surroundings = Surroundings(clusters[row].Template.Unpack());
            for (int index = 0; index < length; index++)
            {
                columns[index][row] = surroundings[index];
            }
        }

        int[] rows = new int[clusters.Length];
        for (int index = 0; index < length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (IEnumerable<int> equal in EqualRows(columns[index], rows))
            {
                yield return [.. equal.Select(row => PlaceOf(clusters[row], index, cancellation))];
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
