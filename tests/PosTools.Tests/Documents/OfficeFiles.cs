using PosTools.Documents;
using PosTools.Infrastructure.Numerics;
using PosTools.Reading.Input;

namespace PosTools.Tests;

/// <summary>What the tests of mail, Word and PDF share.</summary>
internal static class OfficeFiles
{
    public static IEnumerable<Passage> Read(PassageFormat format, byte[] bytes, bool includeQuoted = false)
    {
        var options = new PassageOptions { IncludeQuoted = includeQuoted };
        return new DocumentReaders().Read(format, new DocumentInput("sample", () => new MemoryStream(bytes), options));
    }

    public static string[] Describe(PassageFormat format, byte[] bytes) =>
        [.. Read(format, bytes).Select(passage => $"{passage.Kind}: {passage.Text}")];

    public static void AssertRefused(PassageFormat format, byte[] bytes, string cause) =>
        Assert.StartsWith($"'sample' {cause}", Assert.Throws<PosToolsException>(() => Describe(format, bytes)).Message);

    public static void AssertReadOrRefused(PassageFormat format, Func<SeededRandom, byte[]> damage)
    {
        var random = new SeededRandom(12);
        for (int round = 0; round < 300; round++)
        {
            byte[] bytes = damage(random);
            Exception error = Record.Exception(() => Describe(format, bytes));
            Assert.True(error is null or PosToolsException, $"Round {round}: {error}");
        }
    }
}
