using PosTools.Analysis.Terms;
using PosTools.Infrastructure.Checks;
using PosTools.Pipeline.Tagging;

namespace PosTools;

/// <summary>
/// Counts the noun terms of texts and ranks them, as docs/terms.md describes. A counter is for one thread at a time.
/// </summary>
/// <param name="tagger">Tags strings and passages; <see cref="Tagger.Default"/> if null.</param>
public sealed class TermCounter(Tagger? tagger = null)
{
    private readonly Dictionary<string, TermTally> tallies = [];
    private readonly TermFinder finder = new();
    private readonly DocumentNumbers documents = new();
    private readonly TokenWords tokenWords = new();

    private DocumentTagger OwnTagger =>
        field ??= CreateTagger(new Annotator(tagger ?? Tagger.Default, new TaggingOptions()));

    /// <summary>
    /// Counts a tagged sentence. It starts a new document if its source or path differs from the last sentence's, or
    /// if its number is no higher.
    /// </summary>
    /// <exception cref="PosToolsException">The words have only custom tags.</exception>
    public void Add(Sentence sentence)
    {
        tokenWords.Read(Guard.NotNull(sentence));
        Count(SentenceTerms.Of(tokenWords.Words, finder.Find(tokenWords.Words, tokenWords.Universal), IsNew));
    }

    /// <summary>Tags a passage and counts it as one document.</summary>
    /// <exception cref="PosToolsException">The tagger has only custom tags.</exception>
    public void Add(Passage passage)
    {
        OwnTagger.WritePassage(Guard.NotNull(passage));
        OwnTagger.Flush();
        documents.End();
    }

    /// <summary>Tags a text and counts it as one document.</summary>
    /// <exception cref="PosToolsException">The tagger has only custom tags.</exception>
    public void Add(string text)
    {
        OwnTagger.Write(Guard.NotNull(text));
        OwnTagger.End();
        OwnTagger.Flush();
        documents.End();
    }

    /// <summary>Adds an earlier result, such as one from another machine. Its score is worked out anew.</summary>
    public void Add(TermCount term)
    {
        // A comparison also lists the terms that only its reference had.
        if (Guard.NotNull(term).Count <= 0)
        {
            return;
        }

        if (!tallies.TryGetValue(term.Term, out TermTally? tally))
        {
            tally = new TermTally(term.Example);
            tallies.Add(term.Term, tally);
        }

        tally.Add(term);
    }

    /// <summary>Ranks the terms so far by how well they stand for the text.</summary>
    /// <returns>Every term, the highest score first.</returns>
    public IReadOnlyList<TermCount> GetTerms() => TermRanking.BySpecificity(tallies);

    /// <summary>Ranks the terms by how far their share has changed.</summary>
    /// <param name="reference">The text to compare with, such as last week's.</param>
    /// <returns>
    /// The terms of either text: those that have risen first, and those that have fallen last. One that occurs only
    /// inside one longer term is left out.
    /// </returns>
    public IReadOnlyList<TermCount> GetTerms(TermCounter reference) =>
        TermRanking.ByChange(tallies, Guard.NotNull(reference).tallies);

    /// <summary>A tagger whose sentences are counted here. Flush it before asking for the terms.</summary>
    /// <exception cref="PosToolsException">The tagger has only custom tags.</exception>
    internal DocumentTagger CreateTagger(Annotator annotator)
    {
        if (annotator.Output == TagSet.Custom)
        {
            throw TokenWords.CustomTags();
        }

        return new DocumentTagger(annotator, () => CreateWork(annotator));
    }

    private bool IsNew(string term) => !tallies.ContainsKey(term);

    private SentenceWork CreateWork(Annotator annotator)
    {
        // A worker cannot ask the tallies. A term's first use in the text is also the first that its worker meets.
        HashSet<string> met = [];
        Func<string, bool> needsExample = annotator.Threads > 1 ? met.Add : IsNew;
        TermFinder ownFinder = annotator.Threads > 1 ? new TermFinder() : finder;
        return sentences =>
        {
            annotator.ChooseTags(sentences);
            List<SentenceTerms> found = sentences.ConvertAll(sentence =>
                SentenceTerms.Of(
                    sentence.Words,
                    ownFinder.Find(sentence.Words, sentence.Choices.Universal),
                    needsExample
                )
            );
            return () => found.ForEach(Count);
        };
    }

    private void Count(SentenceTerms sentence)
    {
        long document = documents.NumberOf(sentence);
        foreach ((string term, string? example) in sentence.Terms)
        {
            if (!tallies.TryGetValue(term, out TermTally? tally))
            {
                tally = new TermTally(example ?? term);
                tallies.Add(term, tally);
            }

            tally.AddOccurrence(document);
        }
    }
}
