using PosTools.Text.Splitting;

namespace PosTools.Analysis.Terms;

/// <summary>A sentence's terms and its place, which outlive its buffer.</summary>
/// <param name="Number">The sentence's number in its document.</param>
/// <param name="Path">Its file.</param>
/// <param name="Source">Its passage or row.</param>
/// <param name="Terms">Each with an example, unless the term is known to have one.</param>
internal sealed record SentenceTerms(int Number, string? Path, object? Source, (string Term, string? Example)[] Terms)
{
    public static SentenceTerms Of(SentenceBuffer sentence, List<FoundTerm> found, Func<string, bool> needsExample)
    {
        var terms = new (string, string?)[found.Count];
        string? wholeSentence = null;
        for (int i = 0; i < terms.Length; i++)
        {
            string? example = null;
            if (needsExample(found[i].Term))
            {
                // The terms of a short sentence share one string.
                example = Excerpts.IsShort(sentence)
                    ? wholeSentence ??= sentence.ToString()
                    : Excerpts.Around(sentence, found[i]);
            }

            terms[i] = (found[i].Term, example);
        }

        return new SentenceTerms(sentence.Number, sentence.Path, sentence.Source, terms);
    }
}
