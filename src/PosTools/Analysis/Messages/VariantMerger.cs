using PosTools.Text.English;
using PosTools.Text.Spelling;

namespace PosTools.Analysis.Messages;

/// <summary>
/// Finds the names that no one line gives away. Variants are templates that differ in one word, and that word is a name
/// if its tag allows it and there are variants enough.
/// </summary>
internal sealed class VariantMerger(WordRanker ranker, CancellationToken cancellation)
{
    private const int MostRounds = 4;

    /// <summary>Variants must share this many fixed words, or else be a crowd.</summary>
    private const int FewestSharedWords = 2;
    private const int FewestProperNouns = 2;
    private const int FewestNouns = 4;
    private const int Crowd = 12;
    private const int Throng = 40;

    /// <summary>So many lines show what a place holds, and one that differs is then a message of its own.</summary>
    private const int LinesThatSettle = 20;

    /// <summary>Gives the clusters after merging, and leaves the given ones as they are.</summary>
    public ClusterSet Merge(ClusterSet clusters)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            ILookup<Cluster, int> names = Variants
                .Among(clusters.All, cancellation)
                .SelectMany(NamesAmong)
                .ToLookup(static place => place.Cluster, static place => place.Index);
            if (names.Count == 0)
            {
                break;
            }

            clusters = clusters.Without(names.Contains);
            foreach (IGrouping<Cluster, int> named in names)
            {
                cancellation.ThrowIfCancellationRequested();
                Piece[] pieces = named.Key.Template.Unpack();
                foreach (int index in named)
                {
                    pieces[index] = new Piece(null, PieceKinds.Name, pieces[index].FollowsSpace);
                }

                clusters.Covering(pieces).Add(named.Key);
            }
        }

        return clusters;
    }

    private List<Place> NamesAmong(Place[] variants)
    {
        List<Place> words = [.. variants.Where(place => place.Piece.IsWord && RankOf(place) != WordRank.Outcome)];
        if (words.Count == 0)
        {
            return [];
        }

        Piece[] pieces = words[0].Cluster.Template.Unpack();
        int index = words[0].Index;
        int sharedWords = pieces.Count(static piece => piece.IsWord) - 1;
        if (sharedWords == 0)
        {
            return [];
        }

        // No program has so many verbs for one place: these are names that the tagger took for something else.
        if (words.Count >= Throng && sharedWords >= FewestSharedWords)
        {
            return words;
        }

        // Accounts have names such as "public", and a variant shows that a name belongs after this "user".
        bool isWellPlaced = sharedWords >= FewestSharedWords;
        if (variants.Any(static place => place.Piece.IsSlot) && isWellPlaced && IsBetweenUserAndWord(pieces, index))
        {
            return words;
        }

        words.RemoveAll(place => RankOf(place) == WordRank.Predicate);

        bool hasSlot = HasSlotFor(words, variants);

        // The first word of a message is most often its subject or its source, and so it takes more to lose it.
        bool opens = index == 0;
        bool isCrowd = words.Count >= (isWellPlaced || !opens ? Crowd : Throng);
        if (isCrowd || (hasSlot && isWellPlaced))
        {
            return words;
        }

        List<Place> nouns = words.FindAll(place => RankOf(place) != WordRank.Identifier);
        int properNouns = nouns.Count(place => RankOf(place) == WordRank.Proper);
        bool areManyNouns = isWellPlaced && !opens && nouns.Count >= FewestNouns;
        bool oneWillDo = hasSlot || (nouns.Count > 1 && FollowsPreposition(pieces, index));
        bool areProper = properNouns >= (oneWillDo ? 1 : FewestProperNouns);
        return areManyNouns || areProper ? nouns : [];
    }

    /// <summary>
    /// Whether a variant has a slot that the words could fill. In a large group a number and a word do not stand for
    /// each other: "exited with coredump" is no case of "exited with 0", and merging them would hide it.
    /// </summary>
    private static bool HasSlotFor(List<Place> words, Place[] variants)
    {
        bool isSettled = variants.Any(static place => place.Cluster.Lines >= LinesThatSettle);
        bool couldBeNumbers =
            !isSettled
            || words.TrueForAll(static word => MessageWords.NoValues.Contains(new TextSlice(word.Piece.Text!)));
        return variants.Any(place => place.Piece.IsSlot && (couldBeNumbers || !PieceKinds.IsNumeric(place.Piece.Kind)));
    }

    private static bool IsBetweenUserAndWord(Piece[] pieces, int index)
    {
        bool isInside = index > 0 && index + 1 < pieces.Length;
        return isInside && pieces[index - 1].Text == "user" && pieces[index + 1].IsWord;
    }

    private static bool FollowsPreposition(Piece[] pieces, int index) =>
        index > 0 && pieces[index - 1].Text is "for" or "by" or "from" or "to" or "as";

    private WordRank RankOf(Place place)
    {
        // Tagging a crowd of unseen words is the slowest step of a merge.
        cancellation.ThrowIfCancellationRequested();
        return ranker.Of(place.Piece.Text!);
    }
}
