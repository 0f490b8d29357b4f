using PosTools.Text.Spelling;

namespace PosTools.Analysis.Messages;

/// <summary>
/// Clusters by their skeletons. A set made from another borrows its clusters, and copies one only to change it.
/// </summary>
internal sealed class ClusterSet
{
    /// <summary>A skeleton is as long as its template, so only its hash is kept.</summary>
    private readonly Dictionary<ulong, Cluster> _clusters;

    /// <summary>The clusters that this set may change; null if it has borrowed none.</summary>
    private HashSet<Cluster>? _own;

    public ClusterSet() => _clusters = [];

    private ClusterSet(Dictionary<ulong, Cluster> borrowed)
    {
        _clusters = borrowed;
        _own = [];
    }

    public int Count => _clusters.Count;

    public IEnumerable<Cluster> All => _clusters.Values;

    /// <summary>A set that borrows all the clusters.</summary>
    public ClusterSet Borrow() => Without(static _ => false);

    /// <summary>A set that borrows the other clusters.</summary>
    public ClusterSet Without(Func<Cluster, bool> isLeftOut)
    {
        var borrowed = new Dictionary<ulong, Cluster>(_clusters.Count);
        foreach (KeyValuePair<ulong, Cluster> entry in _clusters.Where(entry => !isLeftOut(entry.Value)))
        {
            borrowed.Add(entry.Key, entry.Value);
        }

        return new ClusterSet(borrowed);
    }

    /// <summary>Stops copying before a change, once the set that lent the clusters is no longer used.</summary>
    public ClusterSet AsOwner()
    {
        _own = null;
        return this;
    }

    /// <summary>The cluster with the skeleton of these pieces; null if there is none.</summary>
    public Cluster? Get(Piece[] pieces) => _clusters.GetValueOrDefault(Find(pieces).Key);

    /// <summary>The cluster with the skeleton of these pieces, made or widened to cover them.</summary>
    public Cluster Covering(Piece[] pieces)
    {
        (ulong key, Piece[]? known) = Find(pieces);
        if (known is null)
        {
            return Put(key, new Cluster(new PackedTemplate(pieces)));
        }

        Cluster cluster = Writable(key);
        Piece[] joined = Templates.Join(known, pieces);
        if (!joined.SequenceEqual(known))
        {
            cluster.Template = new PackedTemplate(joined);
        }

        return cluster;
    }

    /// <summary>Takes in a cluster of another set, which stays as it is.</summary>
    public void Add(Cluster cluster)
    {
        Piece[] pieces = cluster.Template.Unpack();
        (ulong key, Piece[]? known) = Find(pieces);
        if (known is null && _own is not null)
        {
            _clusters[key] = cluster;
        }
        else
        {
            Covering(pieces).Add(cluster);
        }
    }

    /// <summary>The key for the skeleton of these pieces, and the template that is already under it.</summary>
    private (ulong Key, Piece[]? Known) Find(Piece[] pieces)
    {
        string skeleton = Templates.Skeleton(pieces);
        ulong key = Fnv.Hash(new TextSlice(skeleton), 0);
        while (_clusters.TryGetValue(key, out Cluster? cluster))
        {
            Piece[] known = cluster.Template.Unpack();
            if (Templates.Skeleton(known) == skeleton)
            {
                return (key, known);
            }

            key = unchecked(key + 1);
        }

        return (key, null);
    }

    private Cluster Writable(ulong key)
    {
        Cluster cluster = _clusters[key];
        if (_own is null || _own.Contains(cluster))
        {
            return cluster;
        }

        var copy = new Cluster(cluster.Template);
        copy.Add(cluster);
        return Put(key, copy);
    }

    private Cluster Put(ulong key, Cluster cluster)
    {
        _own?.Add(cluster);
        return _clusters[key] = cluster;
    }
}
