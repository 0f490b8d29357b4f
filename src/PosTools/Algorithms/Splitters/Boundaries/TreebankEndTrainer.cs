using PosTools.Learning.Linear;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.Tokens;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>Learns from a treebank in any language which <see cref="TreebankGaps"/> end a sentence.</summary>
internal static class TreebankEndTrainer
{
    private const int Folds = 8;
    private const int SentencesInRun = 20;

    public static SplittingModel Train(IReadOnlyList<Sentence> corpus)
    {
        var examples = new GapExamples();
        for (int fold = 0; fold < Folds; fold++)
        {
            // Traits that were counted from the very sentences would give their starts away.
            var features = new GapFeatures(TraitsOf([.. corpus.Where((_, i) => FoldOf(i) != fold)]));
            foreach (List<Sentence> paragraph in Paragraphs(corpus.Where((_, i) => FoldOf(i) == fold)))
            {
                AddParagraph(paragraph, features, examples);
            }
        }

        return examples.Fit(TraitsOf(corpus));
    }

    private static int FoldOf(int sentence) => sentence / SentencesInRun % Folds;

    private static FlatTable TraitsOf(IReadOnlyList<Sentence> corpus)
    {
        var counter = new TraitCounter();
        counter.AddTreebank(corpus);
        return counter.ToTable();
    }

    private static List<List<Sentence>> Paragraphs(IEnumerable<Sentence> sentences)
    {
        List<List<Sentence>> paragraphs = [];
        foreach (Sentence sentence in sentences)
        {
            if (paragraphs.Count == 0 || sentence.Words[0].Conllu is { StartsParagraph: true })
            {
                paragraphs.Add([]);
            }

            paragraphs[paragraphs.Count - 1].Add(sentence);
        }

        return paragraphs;
    }

    private static void AddParagraph(List<Sentence> paragraph, GapFeatures features, GapExamples examples)
    {
        var tokens = new SentenceBuffer();
        HashSet<int> lastTokens = [];
        foreach (Sentence sentence in paragraph)
        {
            foreach (WrittenToken token in WrittenToken.AllOf(sentence.Words))
            {
                tokens.Add(new TextSlice(token.Form), line: 1, column: 1, offset: 0);
                tokens.Places[tokens.Count - 1].SpaceAfter = sentence.Words[token.Last].SpaceAfter;
            }

            lastTokens.Add(tokens.Count - 1);
        }

        TreebankGaps.Ends(tokens, asksUnmarked: true, Note);

        bool Note(int first, int last)
        {
            features.ReadEndOfTokens(tokens, first, last);
            examples.Add(features, isYes: lastTokens.Contains(last), weight: 1);
            return lastTokens.Contains(last);
        }
    }
}
