using PosTools.Reading.Files;

namespace PosTools.Reading.Input;

/// <summary>
/// Follows in a file the lines that another program hands over, such as Get-Content, so that a reader can see what is
/// written after each of them.
/// </summary>
/// <param name="file">The file; null if it is not on this machine.</param>
internal abstract class FileAlongside(DocumentInput? file)
{
    private bool isFileLost;

    protected bool HasFile => file is not null;

    /// <summary>Moves on to a line that was handed over; false if the file does not have it.</summary>
    protected bool MoveTo(string line, int number) => Find(line, number) || FindNearEnd(line, number);

    /// <summary>Moves to the file's next line, and gives it; null at the end.</summary>
    protected abstract (int Number, string Written)? MoveNext();

    /// <summary>Drops the lines that are left for these.</summary>
    protected abstract void GoOnWith(IEnumerable<string> rest, int firstNumber);

    private bool Find(string line, int number)
    {
        (int Number, string Written)? next = MoveNext();
        while (next?.Number < number)
        {
            next = MoveNext();
        }

        return next is { } found && PipedLines.AreAlike(found.Written, line);
    }

    /// <summary>The line was written after the file was read, or is numbered from elsewhere, as by -Tail.</summary>
    private bool FindNearEnd(string line, int number)
    {
        if (
            file?.Path is null
            || PipedLines.FindNearEnd(file.Path, file.Encoding, line, isFileLost) is not var (end, at)
        )
        {
            isFileLost = true;
            GoOnWith([], number);
            return false;
        }

        isFileLost = false;
        GoOnWith(end, number - at);
        return Find(line, number);
    }
}
