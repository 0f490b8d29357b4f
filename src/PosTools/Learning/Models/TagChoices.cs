namespace PosTools.Learning.Models;

/// <summary>A model's decisions for one sentence, and the restrictions that it is to respect.</summary>
internal sealed class TagChoices
{
    private const int LeastCapacity = 32;

    /// <summary>For each word, the tags that it may have; null when it may have any.</summary>
    private bool[]?[] allowed = [];

    public int[] Tags { get; private set; } = [];

    /// <summary>The second likeliest tag, or -1.</summary>
    public int[] RunnersUp { get; private set; } = [];

    /// <summary>NaN where the model has none.</summary>
    public float[] Confidence { get; private set; } = [];

    /// <summary>Filled in only by a model that <see cref="TaggingModel.ChoosesUniversal"/>.</summary>
    public int[] Universal { get; private set; } = [];

    public bool IsRestricted { get; private set; }

    /// <summary>When output is in a coarser set: each tag's group. Confidence is then that of the group.</summary>
    public CoarseTags? Coarse { get; private set; }

    /// <summary>False when only the tags will be read, which lets a model skip work.</summary>
    public bool WantsConfidence { get; private set; }

    /// <summary>Makes room for a sentence of <paramref name="count"/> words, and lifts all restrictions.</summary>
    public void Reset(int count, CoarseTags? coarse = null, bool wantsConfidence = true)
    {
        if (Tags.Length < count)
        {
            int size = Math.Max(LeastCapacity, 2 * count);
            Tags = new int[size];
            RunnersUp = new int[size];
            Confidence = new float[size];
            Universal = new int[size];
            allowed = new bool[]?[size];
        }
        else if (IsRestricted)
        {
            Array.Clear(allowed, 0, allowed.Length);
        }

        IsRestricted = false;
        Coarse = coarse;
        WantsConfidence = wantsConfidence;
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
    public int Permit(int word, int tag) => Allows(word, tag) ? tag : Array.IndexOf(allowed[word]!, true);

    /// <summary>Rules out the tags that the word may not have.</summary>
    public void ApplyRestriction(int word, float[] logScores)
    {
        if (allowed[word] is not { } mask)
        {
            return;
        }

        for (int tag = 0; tag < mask.Length; tag++)
        {
            if (!mask[tag])
            {
                logScores[tag] = float.NegativeInfinity;
            }
        }
    }

    /// <summary>Records a tag for a model that has no probabilities.</summary>
    public void Choose(int word, int tag)
    {
        Tags[word] = tag;
        RunnersUp[word] = -1;
        Confidence[word] = float.NaN;
    }

    /// <summary>
    /// Records a tag. Its confidence is the probability of all tags that show as the same in the output.
    /// </summary>
    public void Choose(int word, int tag, float[] probabilities)
    {
        int[]? groups = Coarse?.Groups;
        float confidence = 0;
        int runnerUp = -1;
        float runnerUpProbability = 0;
        for (int other = 0; other < probabilities.Length; other++)
        {
            bool showsAsSame = other == tag || (groups is not null && groups[other] == groups[tag]);
            if (showsAsSame)
            {
                confidence += probabilities[other];
            }
            else if (probabilities[other] > runnerUpProbability)
            {
                runnerUp = other;
                runnerUpProbability = probabilities[other];
            }
        }

        Tags[word] = tag;
        RunnersUp[word] = runnerUp;
        Confidence[word] = Math.Min(1, confidence);
    }
}
