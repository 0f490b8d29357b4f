using PosTools.Infrastructure.Checks;

namespace PosTools;

/// <summary>
/// Input that PosTools cannot use. The message names the cause and, where there is one, the file and line.
/// </summary>
public sealed class PosToolsException : Exception
{
    internal PosToolsException(string message, Exception? cause = null)
        : base(ControlCharacters.Escape(message), cause) { }

    /// <summary>
    /// Set where many inputs will fail in the same way: of the errors that share it, one is reported.
    /// </summary>
    internal string? RepeatKey { get; init; }

    /// <summary>An error in a line of a file, or of a string when <paramref name="path"/> is null.</summary>
    internal static PosToolsException At(string? path, int line, string cause)
    {
        string place = path is null ? Invariant($"Line {line}") : Invariant($"{path}, line {line}");
        return new PosToolsException($"{place}: {cause}");
    }
}
