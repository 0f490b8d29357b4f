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
    private readonly TwinMerger _twins;
    private Dictionary<string, Cluster> _clusters = new(StringComparer.Ordinal);
    private int _shapeCharacters;
    private int _clustersToMerge = FewestClustersToMerge;

    public ClusterIndex()
    {
        var ranker = new WordRanker();
        _names = new NameFinder(ranker);
        _twins = new TwinMerger(ranker);
    }

    /// <summary>How many clusters are held, before their twins are merged.</summary>
    public int Count => _clusters.Count;

    /// <summary>The tally to count a message in. It is good until the next call.</summary>
    public Tally TallyOf(string message)
    {
        LineCutter.Fill(_cuts, message);
        string key = KeyOf(message);
        if (_shapes.TryGetValue(key, out Shape? shape))
        {
            if (shape.ForgetChangedCodes(message, _cuts))
            {
                Cluster.Covering(PiecesOf(message), _clusters);
            }

            return shape.Tally;
        }

        MakeRoom();
        Piece[] pieces = PiecesOf(message);
        Tally tally = Cluster.Covering(pieces, _clusters).Tally;
        _shapes[key] = new Shape(tally, message, _cuts);
        _shapeCharacters += key.Length;
        return tally;
    }

    /// <summary>The clusters with their twins merged. The index itself stays as it is.</summary>
    public IEnumerable<Cluster> Merged() => _twins.Merge(_clusters).Values;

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
            else
            {
                _key.Append(Templates.SlotSign).Append(cut.Kind);
            }
        }

        return _key.ToString();
    }

    private Piece[] PiecesOf(string message)
    {
        Piece[] pieces = [.. _cuts.Select(cut => cut.ToPiece(message))];
        _names.Mark(pieces);
        return pieces;
    }

    /// <summary>Keeps memory in step with the results, even when every line brings a new name.</summary>
    private void MakeRoom()
    {
        bool isCrowded = _clusters.Count >= _clustersToMerge;
        if (isCrowded)
        {
            _clusters = _twins.Merge(_clusters);
            _clustersToMerge = Math.Max(FewestClustersToMerge, 2 * _clusters.Count);
        }

        if (isCrowded || _shapeCharacters > MostShapeCharacters)
        {
            _shapes.Clear();
            _shapeCharacters = 0;
        }
    }
}
