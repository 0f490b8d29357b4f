using PosTools.Infrastructure.Storage;

namespace PosTools.Tests;

public sealed class WritingTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("postools").FullName;

    public WritingTests()
    {
        File.WriteAllText(Target, "old");
        File.WriteAllText(Replacement, "new");
    }

    private string Target => Path.Combine(folder, "corpus.txt");

    private string Replacement => Path.Combine(folder, ".new.tmp");

    public void Dispose()
    {
        Array.ForEach(Directory.GetFiles(folder), file => File.SetAttributes(file, FileAttributes.Normal));
        Directory.Delete(folder, recursive: true);
    }

    [Fact]
    public void AReadOnlyFileIsRefused()
    {
        File.SetAttributes(Target, FileAttributes.ReadOnly);
        var error = Assert.Throws<UnauthorizedAccessException>(() => AtomicFile.Write(Target, [1]));
        Assert.Equal($"Cannot write '{Target}': the file is read-only.", error.Message);
        Assert.Equal("old", File.ReadAllText(Target));
    }

    [Fact]
    public void ASwapLeavesNoBackup()
    {
        FileSwap.WithBackup(Replacement, Target, File.Replace);
        Assert.Equal([Target], Directory.GetFiles(folder));
        Assert.Equal("new", File.ReadAllText(Target));
    }

    [Fact]
    public void ASwapThatFailsHalfwayPutsTheOldFileBack()
    {
        static void FailHalfway(string replacement, string target, string backup)
        {
            File.Move(target, backup);
            throw new IOException("Unable to move the replacement file.");
        }

        var error = Assert.Throws<IOException>(() => FileSwap.WithBackup(Replacement, Target, FailHalfway));
        Assert.Contains($"'{Target}'", error.Message);
        Assert.Equal("old", File.ReadAllText(Target));
    }

    [Fact]
    public void AnOldFileThatCannotGoBackIsNamed()
    {
        static void FailAndBlock(string replacement, string target, string backup)
        {
            File.Move(target, backup);
            Directory.CreateDirectory(target);
            throw new IOException("Unable to move the replacement file.");
        }

        var error = Assert.Throws<IOException>(() => FileSwap.WithBackup(Replacement, Target, FailAndBlock));
        string named = error.Message.Split("is now in '")[1].TrimEnd('\'', '.');
        Assert.Equal("old", File.ReadAllText(named));
    }

    [FullDiskFact]
    public void AFullDiskNamesTheTarget()
    {
        using var stream = TargetStream.Open(FullDiskFactAttribute.Device, FileMode.Open, Target);
        var error = Assert.Throws<IOException>(() => stream.Write(new byte[10], 0, 10));
        Assert.Equal($"Cannot write '{Target}': No space left on device", error.Message);
    }

    private sealed class FullDiskFactAttribute : FactAttribute
    {
        public const string Device = "/dev/full";

        public FullDiskFactAttribute() => Skip = File.Exists(Device) ? null : $"Needs {Device}.";
    }
}
