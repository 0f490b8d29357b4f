namespace PosTools.Parts.Models;

/// <summary>A model's decisions for one sentence, and the restrictions that it is to respect.</summary>
internal sealed class TagChoices
{
    private bool[]?[] allowed = [];

    public int[] Tags { get; private set; } = [];

    /// <summary>The second likeliest tag, or -1.</summary>
    public int[] RunnersUp { get; private set; } = [];

    /// <summary>NaN where the model has none.</summary>
    public float[] Confidence { get; private set; } = [];

    public int[] Universal { get; private set; } = [];

    public bool IsRestricted { get; private set; }

    /// <summary>When output is in a coarser set: each tag's group. Confidence is then that of the group.</summary>
    public CoarseTags? Coarse { get; private set; }

    /// <summary>False when only the tags will be read, which lets a model skip work.</summary>
    public bool WantsConfidence { get; private set; }

    public void Reset(int count, CoarseTags? coarse = null, bool wantsConfidence = true)
    {
        if (Tags.Length < count)
        {
            int size = Math.Max(32, 2 * count);
            (Tags, RunnersUp, Confidence, Universal, allowed) = (
                new int[size],
                new int[size],
                new float[size],
                new int[size],
                new bool[]?[size]
            );
        }
        else if (IsRestricted)
        {
            Array.Clear(allowed, 0, allowed.Length);
        }

        (IsRestricted, Coarse, WantsConfidence) = (false, coarse, wantsConfidence);
    }

    /// <summary>Allows a word only the marked tags, so that its neighbours are tagged with that in mind.</summary>
    public void Restrict(int word, bool[]? mask)
    {
        allowed[word] = mask;
        IsRestricted |= mask is not null;
    }

    public bool[]? AllowedAt(int word) => allowed[word];

    public bool Allows(int word, int tag) => allowed[word] is not { } mask || mask[tag];

    /// <summary>The tag if the word may have it, or else the first that it may have.</summary>
    public int Permit(int word, int tag) => allowed[word] is { } mask && !mask[tag] ? Array.IndexOf(mask, true) : tag;

    public void ApplyRestriction(int word, float[] logScores)
    {
        for (int tag = 0; allowed[word] is { } mask && tag < mask.Length; tag++)
        {
            logScores[tag] = mask[tag] ? logScores[tag] : float.NegativeInfinity;
        }
    }

    public void Choose(int word, int tag) => (Tags[word], RunnersUp[word], Confidence[word]) = (tag, -1, float.NaN);

    public void Choose(int word, int tag, float[] probabilities)
    {
        int[]? groups = Coarse?.Groups;
        (float confidence, int runnerUp) = (0, -1);
        for (int other = 0; other < probabilities.Length; other++)
        {
            if (other == tag || (groups is not null && groups[other] == groups[tag]))
            {
                confidence += probabilities[other];
            }
            else if (probabilities[other] > (runnerUp < 0 ? 0 : probabilities[runnerUp]))
            {
                runnerUp = other;
            }
        }

        (Tags[word], RunnersUp[word], Confidence[word]) = (tag, runnerUp, Math.Min(1, confidence));
    }
}

/// <summary>A model's tags as seen from a coarser set.</summary>
/// <param name="Set">The coarser set.</param>
/// <param name="Names">What each tag becomes, going by the table.</param>
internal sealed record CoarseTags(TagSet Set, string[] Names)
{
    public int[] Groups { get; } = Array.ConvertAll(Names, name => Array.IndexOf(Names, name));
}
