using PosTools.Text.Splitting;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// How far the input has come, counted as the splitter would, so that another can take up from there.
/// </summary>
internal struct TextPlace()
{
    public string? Path;
    public object? Source;
    public int Line = 1;
    public long Offset;
    public bool IsInDocument;

    /// <summary>A passage's names and places are kept by the splitter that started it.</summary>
    public bool IsInPassage;

    private bool followsCarriageReturn;

    public void Pass(char[] text, int start, int end)
    {
        Offset += end - start;
        IsInDocument |= end > start;
        for (int at = start; at < end; at++)
        {
            int stop = CharSearch.IndexOfLineBreak(text, at, end);
            bool isSecondOfPair = followsCarriageReturn && stop == at && text[stop] == '\n';
            if (stop < end && text[stop] is '\n' or '\r' && !isSecondOfPair)
            {
                Line++;
            }

            followsCarriageReturn = stop < end && text[stop] == '\r';
            at = stop;
        }
    }

    public void EndDocument() => this = new TextPlace { Path = Path, Source = Source };
}
