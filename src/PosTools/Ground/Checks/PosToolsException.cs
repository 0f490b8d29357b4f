namespace PosTools;

/// <summary>
/// Input that PosTools cannot use. The message names the cause and, where there is one, the file and line.
/// </summary>
public sealed class PosToolsException : Exception
{
    internal PosToolsException(string message, Exception? cause = null)
        : base(message, cause) { }

    /// <summary>An error in a line of a file, or of a string when <paramref name="path"/> is null.</summary>
    internal static PosToolsException At(string? path, int line, string cause)
    {
        string place = path is null ? Invariant($"Line {line}") : Invariant($"{path}, line {line}");
        return new PosToolsException($"{place}: {cause}");
    }
}
