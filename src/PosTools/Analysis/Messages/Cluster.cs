namespace PosTools.Analysis.Messages;

/// <summary>A template, and the messages that it has covered so far.</summary>
internal sealed class Cluster(Piece[] pieces)
{
    public Piece[] Pieces { get; private set; } = pieces;

    public Tally Tally { get; } = new();

    /// <summary>The cluster with the skeleton of these pieces, made or widened to cover them.</summary>
    public static Cluster Covering(Piece[] pieces, Dictionary<string, Cluster> bySkeleton)
    {
        string skeleton = Templates.Skeleton(pieces);
        if (bySkeleton.TryGetValue(skeleton, out Cluster? cluster))
        {
            cluster.Pieces = Templates.Join(cluster.Pieces, pieces);
            return cluster;
        }

        return bySkeleton[skeleton] = new Cluster(pieces);
    }
}
