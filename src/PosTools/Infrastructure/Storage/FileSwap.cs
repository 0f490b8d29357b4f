namespace PosTools.Infrastructure.Storage;

/// <summary>
/// Windows replaces a file in two steps, and the second can fail, as when a virus scanner holds the new file. Without a
/// backup name, the old file is gone by then.
/// </summary>
internal static class FileSwap
{
    /// <param name="replacement">The new file.</param>
    /// <param name="target">The old file.</param>
    /// <param name="replace">Takes those two and the backup's name, as <c>File.Replace</c> does.</param>
    public static void WithBackup(string replacement, string target, Action<string, string, string> replace)
    {
        string backup = Path.ChangeExtension(replacement, ".old");
        try
        {
            replace(replacement, target, backup);
        }
        catch (IOException error)
        {
            string outcome = Restore(backup, target) ? "It is as it was." : $"Its content is now in '{backup}'.";
            throw new IOException($"Cannot replace '{target}': {error.Message} {outcome}", error);
        }

        // The export has succeeded, even if a reader still holds the old file.
        Attempt(() => File.Delete(backup));
    }

    private static bool Restore(string backup, string target) =>
        File.Exists(target) || Attempt(() => File.Move(backup, target));

    private static bool Attempt(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
