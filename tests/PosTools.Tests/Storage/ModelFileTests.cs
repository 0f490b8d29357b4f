using PosTools.Infrastructure.Storage;
using PosTools.Pipeline.Catalog;

namespace PosTools.Tests;

public class ModelFileTests
{
    private static readonly byte[] Saved = ModelFile.Pack(TaggerFile.Kind, writer =>
        TaggerFile.Write(Tagger.Train(TaggerAlgorithm.Hmm, Sample).Model, writer)
    );

    public static TheoryData<byte[], string> Faults =>
        new()
        {
            { Saved[..^1], "cut short" },
            { Saved[..10], "cut short" },
            { [], "cut short" },
            { [.. Saved[..100], (byte)~Saved[100], .. Saved[101..]], "damaged" },
            { [.. Saved, 0], "damaged" },
            { [.. Saved[..8], 2, .. Saved[9..]], "newer" },
            { "just some text in a file"u8.ToArray(), "not a PosTools model" },
        };

    [Theory]
    [MemberData(nameof(Faults), DisableDiscoveryEnumeration = true)]
    public void A_faulty_file_is_refused_with_a_message_that_says_how(byte[] bytes, string message)
    {
        using var file = new TempFile(bytes);
        string refusal = Refusal(() => Tagger.Load(file.Path));
        Assert.Contains(message, refusal);
        Assert.Contains(file.Path, refusal);
    }

    [Fact]
    public void The_checksum_is_the_standard_CRC_32() =>
        Assert.Equal(0xCBF43926, Crc32.Of("123456789"u8.ToArray(), 0, 9));

    [Fact]
    public void Written_tables_save_and_load()
    {
        using var file = new TempFile();
        HmmTests.BookThatFlight().ToTagger().Save(file.Path);
        Assert.Equal(
            "Book/VERB that/PRON flight/NOUN (9)",
            Tagger.Load(file.Path).GetTrellises("Book that flight")[0].ToString()
        );
    }

    [Fact]
    public void Shipped_models_have_valid_checksums() =>
        Assert.All(
            Directory.GetFiles(Path.Combine(Root, "data", "models"), "*.pos*", SearchOption.AllDirectories),
            path =>
            {
                byte[] bytes = File.ReadAllBytes(path);
                Assert.Equal(bytes, ModelFile.Seal([.. bytes]));
            }
        );

    [Fact]
    public void The_classic_models_total_under_15_MB() =>
        Assert.InRange(
            Enum.GetValues<TaggerAlgorithm>()
                .Where(algorithm => algorithm is > TaggerAlgorithm.Pattern and <= TaggerAlgorithm.Crf)
                .Sum(algorithm =>
                    new FileInfo(
                        Path.Combine(Root, "data", "models", $"{algorithm}.postagger".ToLowerInvariant())
                    ).Length
                ),
            1,
            15_000_000
        );
}
