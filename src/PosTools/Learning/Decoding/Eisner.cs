namespace PosTools.Learning.Decoding;

/// <summary>
/// The best projective tree over scored arcs (Eisner 1996). A word collects its left and right dependents apart, so
/// every span of the chart has its head at one end, and two indices name it: the head, and the other end.
/// </summary>
internal sealed class Eisner
{
    /// <summary>The chart grows with the square of the sentence: this many words take about 200 MB.</summary>
    private const int MostWords = 2_500;

    private const int Root = 0;

    private readonly int longestArc;
    private readonly Func<int, int, double> score;

    /// <summary>A head with all that hangs from it on one side, as far as the other end.</summary>
    private readonly Span[,] complete;

    /// <summary>An arc from the head to the other end, whose dependents on the far side are still to come.</summary>
    private readonly Span[,] incomplete;

    private Eisner(int count, int longestArc, Func<int, int, double> score)
    {
        this.longestArc = longestArc;
        this.score = score;
        complete = new Span[count + 1, count + 1];
        incomplete = new Span[count + 1, count + 1];
    }

    /// <inheritdoc cref="SpanningTree.Best"/>
    /// <exception cref="PosToolsException">The sentence is too long for the chart.</exception>
    public static int[] Best(int count, int longestArc, Func<int, int, double> score)
    {
        if (count > MostWords)
        {
            throw new PosToolsException(
                Invariant($"A sentence has {count:N0} words; the limit of the Eisner decoder is {MostWords:N0}.")
            );
        }

        var chart = new Eisner(count, longestArc, score);
        for (int width = 1; width < count; width++)
        {
            for (int left = 1; left + width <= count; left++)
            {
                chart.Fill(left, right: left + width);
            }
        }

        return chart.TraceBack(count);
    }

    /// <summary>The best of the splits from the first to the last.</summary>
    private static Span BestSplit(int first, int last, Func<int, double> scoreOf)
    {
        var best = new Span(scoreOf(first), first);
        for (int split = first + 1; split <= last; split++)
        {
            double candidate = scoreOf(split);
            if (candidate > best.Score)
            {
                best = new Span(candidate, split);
            }
        }

        return best;
    }

    private void Fill(int left, int right)
    {
        // An arc goes over two complete spans that face each other.
        if (right - left <= longestArc)
        {
            Span under = BestSplit(left, right - 1, end => complete[left, end].Score + complete[right, end + 1].Score);
            incomplete[left, right] = under with { Score = under.Score + score(left, right) };
            incomplete[right, left] = under with { Score = under.Score + score(right, left) };
        }

        // A complete span is the arc to the head's outermost dependent, and that word's own complete span.
        int farthestRight = Math.Min(right, left + longestArc);
        int farthestLeft = Math.Max(left, right - longestArc);
        complete[left, right] = BestSplit(left + 1, farthestRight, dependent => Joined(left, dependent, right));
        complete[right, left] = BestSplit(farthestLeft, right - 1, dependent => Joined(right, dependent, left));
    }

    private double Joined(int head, int dependent, int end) =>
        incomplete[head, dependent].Score + complete[dependent, end].Score;

    /// <summary>The root takes one word, whose two complete spans cover the sentence.</summary>
    private int[] TraceBack(int count)
    {
        int[] heads = new int[count + 1];
        if (count == 0)
        {
            return heads;
        }

        double AsTop(int word) => score(Root, word) + complete[word, 1].Score + complete[word, count].Score;
        int top = BestSplit(1, count, AsTop).Split;
        var spans = new Stack<(int Head, int End)>([(top, 1), (top, count)]);
        while (spans.Count > 0)
        {
            (int head, int end) = spans.Pop();
            if (head == end)
            {
                continue;
            }

            int dependent = complete[head, end].Split;
            int endOfLeft = incomplete[head, dependent].Split;
            heads[dependent] = head;
            spans.Push((dependent, end));
            spans.Push((Math.Min(head, dependent), endOfLeft));
            spans.Push((Math.Max(head, dependent), endOfLeft + 1));
        }

        return heads;
    }

    /// <summary>A span's best score, and where its two parts meet.</summary>
    private readonly record struct Span(double Score, int Split);
}
