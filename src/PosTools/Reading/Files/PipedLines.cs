using PosTools.Infrastructure.Storage;
using PosTools.Text.Spelling;

namespace PosTools.Reading.Files;

/// <summary>Matches lines that another program has read, such as Get-Content, to those of their file.</summary>
internal static class PipedLines
{
    private const int NearestBytes = 16 << 10;
    private const int FarthestBytes = 64 << 20;
    private const int Widening = 8;

    /// <summary>Whether two lines are the same, or would be if both had been decoded alike.</summary>
    public static bool AreAlike(string one, string other) =>
        one == other || one.Where(IsAscii).SequenceEqual(other.Where(IsAscii));

    /// <summary>The file's last lines, and the index of the last that is like this one; null if none is.</summary>
    /// <param name="path">The file.</param>
    /// <param name="named">Its encoding, if the user named it.</param>
    /// <param name="line">The line to find.</param>
    /// <param name="staysNear">Whether to look at no more than the last few lines.</param>
    public static (List<string> Lines, int Index)? FindNearEnd(
        string path,
        Encoding? named,
        string line,
        bool staysNear
    )
    {
        if (!File.Exists(path))
        {
            return null;
        }

        for (int bytes = NearestBytes; bytes <= (staysNear ? NearestBytes : FarthestBytes); bytes *= Widening)
        {
            List<string> lines = ReadEnd(path, named, bytes, out bool isWholeFile);
            int index = lines.FindLastIndex(written => AreAlike(written, line));
            if (index >= 0 || isWholeFile)
            {
                return index >= 0 ? (lines, index) : null;
            }
        }

        return null;
    }

    private static bool IsAscii(char c) => c <= Characters.LastAscii;

    private static List<string> ReadEnd(string path, Encoding? named, int bytes, out bool isWholeFile)
    {
        // A start at a multiple of four bytes cuts no unit of UTF-16 or UTF-32.
        const int WidestUnit = 4;
        using TextFile head = TextFile.Open(path, named);
        using Stream stream = InputFile.Open(path);
        stream.Position = Math.Max(0, stream.Length - bytes) / WidestUnit * WidestUnit;
        isWholeFile = stream.Position == 0;
        List<string> lines = TextFile.ReadLines(stream, head.Encoding, warn: null);

        // The first line was probably cut.
        return isWholeFile ? lines : [.. lines.Skip(1)];
    }
}
