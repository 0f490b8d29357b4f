using PosTools.Algorithms.Splitters.Boundaries;
using PosTools.Text.Kinds;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.Pipeline.Layers;

/// <summary>Runs the three steps of a <see cref="TreebankSplitting"/> on a stretch of text.</summary>
/// <param name="model">The steps.</param>
/// <param name="kept">A user's words, which stay as they are.</param>
internal sealed class TreebankCutter(TreebankSplitting model, KeptWords? kept) : ITextCutter
{
    /// <summary>
    /// A missed end spoils two sentences and a false one spoils one, so an end needs less than even odds.
    /// </summary>
    private const int LeastOddsForEnd = -SplittingModel.WeightUnit / 2;

    /// <summary>
    /// A treebank's text has lost the line breaks after its headings, so it has many ends without a mark. Text that is
    /// laid out in lines has few, and there such an end takes odds of about twelve to one.
    /// </summary>
    private const int LeastOddsInsideLine = 5 * SplittingModel.WeightUnit / 2;

    private readonly GapFeatures features = new(model.Ends.Traits);
    private readonly SentenceBuffer tokens = new();

    public List<(SentenceBuffer Words, int Start)> Cut(
        SentenceBuffer runs,
        bool asksUnmarked,
        Func<SentenceBuffer> newBuffer
    )
    {
        tokens.Clear();
        List<int> starts = model.Tokens.Find(runs, kept, tokens);
        var sentences = new List<(SentenceBuffer, int)>();
        int first = 0;
        foreach (int end in TreebankGaps.Ends(tokens, asksUnmarked, EndsSentence))
        {
            SentenceBuffer words = newBuffer();
            AddWords(words, first, end);
            sentences.Add((words, starts[first]));
            first = end;
        }

        return sentences;
    }

    private bool EndsSentence(int first, int last)
    {
        features.ReadEndOfTokens(tokens, first, last);
        bool isMarked = !char.IsLetterOrDigit(tokens[last].Last);
        bool isInShortLine = tokens.Places[last].Column <= LineBlock.WidestMargin;
        return model.Ends.LogOdds(features) > (!isMarked && isInShortLine ? LeastOddsInsideLine : LeastOddsForEnd);
    }

    private void AddWords(SentenceBuffer sentence, int first, int end)
    {
        string[] forms = new string[end - first];
        Array.Copy(tokens.Forms, first, forms, 0, forms.Length);
        string[]?[] expansions = model.Multiwords.Expand(forms, model.Tokens.Lexicon);
        for (int token = first; token < end; token++)
        {
            if (expansions[token - first] is { } words && MayExpand(token))
            {
                sentence.AddMultiword(tokens, token, AsWritten(words, token));
            }
            else
            {
                sentence.AddFrom(tokens, token, token + 1);
            }
        }
    }

    private bool MayExpand(int token) =>
        !tokens.Places[token].IsName
        && kept?.Contains(tokens[token]) != true
        && WordKinds.Of(tokens[token]) is WordKinds.Word or WordKinds.Code or WordKinds.Number;

    /// <summary>Words that spell the token but for its typography, such as a curly apostrophe, take that too.</summary>
    private string[] AsWritten(string[] words, int token)
    {
        TextSlice rest = tokens[token];
        if (string.Concat(words) != tokens.Forms[token] || rest.Length != tokens.Forms[token].Length)
        {
            return words;
        }

        string[] written = new string[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            written[i] = rest.Take(words[i].Length).ToString();
            rest = rest.Skip(words[i].Length);
        }

        return written;
    }
}
