namespace PosTools.Tests;

internal sealed class TempFile : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("postools");

    public TempFile(string text = "")
        : this(Encoding.UTF8.GetBytes(text)) { }

    public TempFile(byte[] bytes) => File.WriteAllBytes(Path, bytes);

    public string Path => System.IO.Path.Combine(folder.FullName, "input");

    public int FilesInFolder => folder.GetFiles().Length;

    public void Dispose() => folder.Delete(recursive: true);
}
