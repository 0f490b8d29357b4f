using PosTools.Learning.Models;
using PosTools.Text.Splitting;
using PosTools.Text.TagSets;

namespace PosTools.Pipeline.Tagging;

/// <summary>Tags the words that a passage marks as names, such as inline code, in the terms of one model.</summary>
internal sealed class NameTags(TaggingModel model)
{
    /// <summary>
    /// What the model reads in place of a name. A restriction alone would not reach the neighbours in a model that tags
    /// each word from the spellings around it.
    /// </summary>
    private const string StandIn = "Linux";

    private const int NoTag = -1;

    private static readonly int ProperNoun = UniversalTags.IndexOf("PROPN");

    /// <summary>The tags that a name may have in the known sets, the best first.</summary>
    private static readonly string[] Candidates = ["NNP", "PROPN", "NP", "NOUN", "NN"];

    private readonly int tag = NearestTag(model.Header);

    private bool[]? Mask => field ??= model.Header.MaskOf([model.Header.Tags[tag]]);

    /// <summary>Runs the model, with a stand-in for each name. A tag that a lexicon pins wins.</summary>
    public void Tag(IReadOnlyList<TaggedBuffer> sentences)
    {
        if (tag == NoTag)
        {
            model.Tag(sentences);
            return;
        }

        SentenceBuffer[] originals = [.. sentences.Select(static sentence => sentence.Words)];
        foreach (TaggedBuffer sentence in sentences)
        {
            Restrict(sentence);
        }

        model.Tag(sentences);
        for (int i = 0; i < originals.Length; i++)
        {
            sentences[i].Words = originals[i];
            EnforceTags(sentences[i]);
        }
    }

    public void EnforceUniversalTags(TaggedBuffer sentence)
    {
        TagChoices choices = sentence.Choices;
        for (int word = 0; tag != NoTag && word < sentence.Count; word++)
        {
            if (sentence.Words.Places[word].IsName && choices.Tags[word] == tag)
            {
                choices.Universal[word] = ProperNoun;
                choices.Confidence[word] = 1;
                choices.RunnersUp[word] = NoTag;
            }
        }
    }

    private static int NearestTag(ModelHeader header)
    {
        if (header.TagSet == TagSet.Custom)
        {
            return NoTag;
        }

        return Candidates.Select(header.FindInAnyCase).Where(static index => index >= 0).DefaultIfEmpty(NoTag).First();
    }

    private static SentenceBuffer WithStandIns(SentenceBuffer words) =>
        SentenceBuffer.Of(Enumerable.Range(0, words.Count).Select(word => SpellingOf(words, word)));

    private static string SpellingOf(SentenceBuffer words, int word) =>
        words.Places[word].IsName ? StandIn : words[word].ToString();

    private void Restrict(TaggedBuffer sentence)
    {
        if (!sentence.Words.HasNames)
        {
            return;
        }

        for (int word = 0; word < sentence.Count; word++)
        {
            if (sentence.Words.Places[word].IsName && sentence.Choices.AllowedAt(word) is null)
            {
                sentence.Choices.Restrict(word, Mask);
            }
        }

        // A user's function is promised the words themselves.
        if (model is not FunctionModel)
        {
            sentence.Words = WithStandIns(sentence.Words);
        }
    }

    /// <summary>Overrules the models that take no notice of restrictions.</summary>
    private static void EnforceTags(TaggedBuffer sentence)
    {
        for (int word = 0; word < sentence.Count; word++)
        {
            if (sentence.Words.Places[word].IsName)
            {
                sentence.Choices.Tags[word] = sentence.Choices.Permit(word, sentence.Choices.Tags[word]);
            }
        }
    }
}
