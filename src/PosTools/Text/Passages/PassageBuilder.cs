using PosTools.Text.Spelling;

namespace PosTools.Text.Passages;

/// <summary>
/// Gathers a passage from pieces of a file, and remembers where each stood. A run of white space becomes one space, and
/// none is left at the ends.
/// </summary>
internal sealed class PassageBuilder
{
    private readonly StringBuilder text = new();
    private readonly List<int> runStarts = [];
    private readonly List<SourcePlace> places = [];
    private readonly List<TextRange> names = [];
    private char pendingSpace;

    public bool IsEmpty => text.Length == 0;

    /// <summary>
    /// Adds text whose characters stand in the file one after another, from this place on, on one line.
    /// </summary>
    public void Append(string piece, SourcePlace place)
    {
        for (int i = 0; i < piece.Length; i++)
        {
            if (Characters.IsSpace(piece[i]))
            {
                AppendSpace();
            }
            else
            {
                AppendCharacter(piece[i], place.Right(i));
            }
        }
    }

    /// <summary>Adds text that is to stay one token and be tagged as a name, such as inline code.</summary>
    public void AppendName(string name, SourcePlace place)
    {
        bool startsWithSpace = name.Length > 0 && Characters.IsSpace(name[0]);
        bool willHaveSpace = !IsEmpty && (pendingSpace != default || startsWithSpace);
        int start = text.Length + (willHaveSpace ? 1 : 0);
        Append(name, place);
        if (text.Length > start)
        {
            names.Add(new TextRange(start, text.Length - start));
        }
    }

    public void AppendSpace()
    {
        if (pendingSpace == default)
        {
            pendingSpace = ' ';
        }
    }

    /// <summary>Adds a line break that the author meant. It may end a sentence, as it would in a plain file.</summary>
    public void AppendLineBreak() => pendingSpace = '\n';

    /// <summary>Gives the passage so far, or null if it is empty, and starts the next.</summary>
    public Passage? Build(string kind)
    {
        pendingSpace = default;
        if (IsEmpty)
        {
            return null;
        }

        var passage = new Passage(text.ToString(), kind)
        {
            Line = places[0].Line,
            Column = places[0].Column,
            Map = new SourceMap([.. runStarts], [.. places]),
            Names = [.. names],
        };
        text.Clear();
        runStarts.Clear();
        places.Clear();
        names.Clear();
        passage = PrintableText.Of(passage);
        return passage.Text.Length > 0 ? passage : null;
    }

    private void AppendCharacter(char character, SourcePlace place)
    {
        if (pendingSpace != default && !IsEmpty)
        {
            text.Append(pendingSpace);
        }

        pendingSpace = default;
        int last = places.Count - 1;
        bool continuesRun = last >= 0 && places[last].Right(text.Length - runStarts[last]) == place;
        if (!continuesRun)
        {
            runStarts.Add(text.Length);
            places.Add(place);
        }

        text.Append(character);
    }
}
