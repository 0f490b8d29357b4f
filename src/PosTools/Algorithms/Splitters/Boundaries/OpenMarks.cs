using PosTools.Text.Splitting;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>Whether a sentence so far has left a double quote or a bracket open: 1 if so, and 0 if not.</summary>
internal readonly record struct OpenMarks(uint Quotes, uint Brackets)
{
    /// <summary>A mark further back than this is more likely never closed.</summary>
    private const int Reach = 80;

    public static OpenMarks In(SentenceBuffer tokens, int first, int last)
    {
        uint quotes = 0;
        int depth = 0;
        for (int i = Math.Max(first, last - Reach); i <= last; i++)
        {
            char mark = tokens[i][0];
            quotes += mark is '"' or '“' or '”' or '„' or '«' or '»' ? 1u : 0u;
            depth += mark is '(' or '[' ? 1 : 0;
            depth -= mark is ')' or ']' && depth > 0 ? 1 : 0;
        }

        return new OpenMarks(quotes % 2, depth > 0 ? 1u : 0u);
    }
}
