namespace PosTools;

/// <summary>Input that PosTools cannot use. The message names the cause and, where there is one, the file and line.</summary>
public sealed class PosToolsException : Exception
{
    internal PosToolsException(string message, Exception? cause = null)
        : base(message, cause) { }

    internal static PosToolsException At(string? path, int line, string cause) =>
        new(path is null ? Invariant($"Line {line}: {cause}") : Invariant($"{path}, line {line}: {cause}"));
}
