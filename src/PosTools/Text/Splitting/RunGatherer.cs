using PosTools.Infrastructure.Checks;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>
/// Gathers the runs between spaces into stretches for an <see cref="ITextCutter"/>. It reads line breaks by their
/// layout alone, so it suits any language.
/// </summary>
/// <param name="cutter">Finds the words and sentences.</param>
/// <param name="sentences">Takes them, and lends the buffers.</param>
internal sealed class RunGatherer(ITextCutter cutter, SentenceSplitter sentences)
{
    /// <summary>
    /// Each time that a stretch has grown by so many characters, all its sentences but the last are passed on.
    /// </summary>
    private const int CharactersBetweenCuts = 4_096;

    private SentenceBuffer runs = new();
    private int nextCut = CharactersBetweenCuts;
    private LineKind previousKind;
    private int previousLength;

    /// <summary>Whether the last line was a log's.</summary>
    public bool HasRecord => previousKind == LineKind.Record;

    public void Add(TextSlice run, int line, int column, int offset)
    {
        if (runs.CharCount >= nextCut)
        {
            PassOnAllButLast();
        }

        runs.Add(run, line, column, offset);
    }

    public void MarkName() => runs.MarkName();

    public void MarkSpace() => runs.MarkSpace();

    /// <summary>Ends the stretch if the line, given without its indent, does not carry it on.</summary>
    public void StartLine(TextSlice line)
    {
        TextSlice first = line.Take(line.SkipWhile(0, static c => !IsSpace(c)));
        LineKind kind = LineClassifier.Classify(line, first);
        if (runs.Count > 0 && !Continues(kind, first))
        {
            End();
        }

        previousKind = kind;
        previousLength = line.Length;
    }

    public void End()
    {
        Cut().ForEach(sentence => sentences.PassOn(sentence.Words));
        runs.Clear();
        nextCut = CharactersBetweenCuts;
    }

    private bool Continues(LineKind kind, TextSlice first)
    {
        if (previousKind is LineKind.Record or LineKind.Standalone)
        {
            return false;
        }

        char last = runs[runs.Count - 1].Last;
        bool isUnfinished = last is ',' or '-' or '(';
        bool wasWrapped = previousLength is >= LineBlock.WrappedLength and <= LineBlock.WidestMargin;
        return kind switch
        {
            LineKind.Bullet or LineKind.Standalone => false,
            LineKind.Prose => char.IsLower(first[0]) || (wasWrapped && last != ':'),
            _ => wasWrapped && isUnfinished,
        };
    }

    private List<(SentenceBuffer Words, int Start)> Cut() =>
        runs.Count == 0 ? [] : cutter.Cut(runs, asksUnmarked: !sentences.IsInRecords, sentences.Buffers.Take);

    private void PassOnAllButLast()
    {
        if (runs.CharCount >= Limits.SentenceCharacters)
        {
            End();
            return;
        }

        List<(SentenceBuffer Words, int Start)> found = Cut();
        (SentenceBuffer open, int start) = found[found.Count - 1];
        found.RemoveAt(found.Count - 1);
        found.ForEach(sentence => sentences.PassOn(sentence.Words));
        sentences.Buffers.Recycle(open);

        var rest = new SentenceBuffer();
        for (int run = 0; run < runs.Count; run++)
        {
            WordPlace place = runs.Places[run];
            int end = place.Start + place.Length;
            if (end > start)
            {
                rest.AddPart(runs, run, Math.Max(start, place.Start), end);
            }
        }

        runs = rest;
        nextCut = runs.CharCount + CharactersBetweenCuts;
    }
}
