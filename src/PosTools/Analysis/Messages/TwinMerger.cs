namespace PosTools.Analysis.Messages;

/// <summary>
/// Finds the names that no one line gives away. Twins are templates that differ in one word, and that word is a name
/// if its tag allows it and there are twins enough.
/// </summary>
internal sealed class TwinMerger(WordRanker ranker)
{
    private const int MostRounds = 4;

    /// <summary>Twins must share this many fixed words, or else be a crowd.</summary>
    private const int FewestSharedWords = 2;
    private const int FewestProperNouns = 2;
    private const int FewestNouns = 4;
    private const int Crowd = 12;
    private const int Throng = 40;

    /// <summary>Gives new clusters, and leaves the old ones as they are.</summary>
    public Dictionary<string, Cluster> Merge(Dictionary<string, Cluster> clusters)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            ILookup<Cluster, int> names = FindNames(clusters.Values)
                .ToLookup(static place => place.Cluster, static place => place.Index);
            if (names.Count == 0)
            {
                break;
            }

            var merged = new Dictionary<string, Cluster>(StringComparer.Ordinal);
            foreach (Cluster cluster in clusters.Values)
            {
                Piece[] pieces = [.. cluster.Pieces];
                foreach (int index in names[cluster])
                {
                    pieces[index] = new Piece(null, PieceKinds.Name, pieces[index].FollowsSpace);
                }

                Cluster.Covering(pieces, merged).Tally.Add(cluster.Tally);
            }

            clusters = merged;
        }

        return clusters;
    }

    private IEnumerable<Place> FindNames(IEnumerable<Cluster> clusters) =>
        clusters
            .SelectMany(PlacesOf)
            .GroupBy(static place => place.Surroundings)
            .Where(static twins => twins.Skip(1).Any())
            .SelectMany(twins => NamesAmong([.. twins]));

    private List<Place> NamesAmong(Place[] twins)
    {
        List<Place> words = [.. twins.Where(place => place.Piece.IsWord && RankOf(place) != WordRank.Outcome)];
        int sharedWords = words.Count == 0 ? 0 : words[0].Cluster.Pieces.Count(static piece => piece.IsWord) - 1;
        if (sharedWords == 0)
        {
            return [];
        }

        // No program has so many verbs for one place: these are names that the tagger took for something else.
        if (words.Count >= Throng && sharedWords >= FewestSharedWords)
        {
            return words;
        }

        // Accounts have names such as "public", and a twin shows that a name belongs after this "user".
        bool hasSlot = twins.Any(static place => place.Piece.IsSlot);
        bool isWellPlaced = sharedWords >= FewestSharedWords;
        if (hasSlot && isWellPlaced && IsBetweenUserAndWord(twins[0]))
        {
            return words;
        }

        words.RemoveAll(place => RankOf(place) == WordRank.Predicate);

        // The first word of a message is most often its subject or its source, and so it takes more to lose it.
        bool opens = twins[0].Index == 0;
        bool isCrowd = words.Count >= (isWellPlaced || !opens ? Crowd : Throng);
        if (isCrowd || (hasSlot && isWellPlaced))
        {
            return words;
        }

        List<Place> nouns = words.FindAll(place => RankOf(place) != WordRank.Identifier);
        int properNouns = nouns.Count(place => RankOf(place) == WordRank.Proper);
        bool areManyNouns = isWellPlaced && !opens && nouns.Count >= FewestNouns;
        bool oneWillDo = hasSlot || (nouns.Count > 1 && FollowsPreposition(twins[0]));
        bool areProper = properNouns >= (oneWillDo ? 1 : FewestProperNouns);
        return areManyNouns || areProper ? nouns : [];
    }

    private static bool IsBetweenUserAndWord(Place place)
    {
        Piece[] pieces = place.Cluster.Pieces;
        bool isInside = place.Index > 0 && place.Index + 1 < pieces.Length;
        return isInside && pieces[place.Index - 1].Text == "user" && pieces[place.Index + 1].IsWord;
    }

    private static bool FollowsPreposition(Place place) =>
        place.Index > 0 && place.Cluster.Pieces[place.Index - 1].Text is "for" or "by" or "from" or "to" or "as";

    private WordRank RankOf(Place place) => ranker.Of(place.Piece.Text!);

    /// <summary>Each word and slot, with a hash of all else: the hashes of the pieces, summed, less its own.</summary>
    private static IEnumerable<Place> PlacesOf(Cluster cluster)
    {
        Piece[] pieces = cluster.Pieces;
        ulong[] hashes = [.. pieces.Select(Hash)];
        ulong whole = hashes.Aggregate(0UL, static (sum, hash) => unchecked(sum + hash));
        for (int i = 0; i < pieces.Length; i++)
        {
            bool isKey = i + 1 < pieces.Length && pieces[i + 1].Text == "=";
            if (!pieces[i].IsMark && !isKey)
            {
                yield return new Place(cluster, i, (unchecked(whole - hashes[i]), i));
            }
        }
    }

    /// <summary>FNV-1a of a piece's place and fixed text. The runtime's own hash is too short.</summary>
    private static ulong Hash(Piece piece, int index)
    {
        const ulong Basis = 14695981039346656037;
        const ulong Prime = 1099511628211;
        const int HalfWidth = 32;
        ulong hash = unchecked((Basis ^ (uint)index) * Prime);
        foreach (char c in piece.IsSlot ? "" : piece.Text!)
        {
            hash = unchecked((hash ^ c) * Prime);
        }

        // Folding keeps small differences in two pieces from cancelling in the sum.
        return unchecked((hash ^ (hash >> HalfWidth)) * Basis);
    }

    private sealed record Place(Cluster Cluster, int Index, (ulong Hash, int Index) Surroundings)
    {
        public Piece Piece => Cluster.Pieces[Index];
    }
}
