using System.Text;

namespace PosTools.Analysis.Messages;

/// <summary>
/// Finds each message's cluster. Most lines repeat a shape, which is their fixed text and the kinds of their values,
/// and those cost one look-up.
/// </summary>
internal sealed class ClusterIndex
{
    /// <summary>Shapes are forgotten once they hold this many characters.</summary>
    private const int MostShapeCharacters = 500_000;
    private const int FewestClustersToMerge = 4096;

    private readonly Dictionary<string, Shape> _shapes = new(StringComparer.Ordinal);
    private readonly List<Cut> _cuts = [];
    private readonly StringBuilder _key = new();
    private readonly NameFinder _names;
    private readonly VariantMerger _merger;
    private readonly CancellationToken _cancellation;
    private int _shapeCharacters;
    private int _clustersToMerge = FewestClustersToMerge;

    public ClusterIndex(CancellationToken cancellation = default)
    {
        _cancellation = cancellation;
        var ranker = new WordRanker();
        _names = new NameFinder(ranker);
        _merger = new VariantMerger(ranker, cancellation);
    }

    /// <summary>The clusters that are held, before their variants are merged.</summary>
    public ClusterSet Clusters { get; private set; } = new();

    /// <summary>The tally to count a message in. It is good until the next call.</summary>
    public Tally TallyOf(string message)
    {
        LineCutter.Fill(_cuts, message);
        string key = KeyOf(message);
        if (_shapes.TryGetValue(key, out Shape? shape))
        {
            if (shape.ForgetChangedCodes(message, _cuts))
            {
                Clusters.Covering(_names.PiecesOf(message, _cuts));
            }

            return shape.Tally;
        }

        MakeRoom();
        Piece[] pieces = _names.PiecesOf(message, _cuts);
        Tally tally = Clusters.Covering(pieces).Input ??= new Tally();
        _shapes[key] = new Shape(tally, message, _cuts);
        _shapeCharacters += key.Length;
        return tally;
    }

    /// <summary>The clusters with their variants merged. The index itself stays as it is.</summary>
    public ClusterSet Merged() => _merger.Merge(Clusters);

    /// <summary>The same for both sides of a comparison together, so that their templates agree.</summary>
    public ClusterSet MergedWith(ClusterIndex reference)
    {
        ClusterSet both = Clusters.Borrow();
        foreach (Cluster cluster in reference.Clusters.All)
        {
            _cancellation.ThrowIfCancellationRequested();
            both.Add(new Cluster(cluster.Template) { Reference = cluster.Input });
        }

        return _merger.Merge(both);
    }

    private string KeyOf(string message)
    {
        _key.Clear();
        foreach (Cut cut in _cuts)
        {
            _key.Append(cut.FollowsSpace ? Templates.Separator : '\n');
            if (cut.IsFixed)
            {
                _key.Append(message, cut.Start, cut.Length);
            }
            else if (cut.Kind == PieceKinds.Status)
            {
                _key.Append(HttpStatuses.ClassOf(message[cut.Start]));
            }
            else
            {
                _key.Append(Templates.SlotSign).Append(cut.Kind);
            }
        }

        return _key.ToString();
    }

    /// <summary>Keeps memory in step with the results, even when every line brings a new name.</summary>
    private void MakeRoom()
    {
        bool isCrowded = Clusters.Count >= _clustersToMerge;
        if (isCrowded)
        {
            Clusters = Merged().AsOwner();
            _clustersToMerge = Math.Max(FewestClustersToMerge, 2 * Clusters.Count);
        }

        if (isCrowded || _shapeCharacters > MostShapeCharacters)
        {
            _shapes.Clear();
            _shapeCharacters = 0;
        }
    }
}
