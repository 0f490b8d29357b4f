using System.IO.Compression;

namespace PosTools.Tests;

public class StreamTests
{
    [Fact]
    public void Models_follow_each_other_through_a_stream_that_cannot_seek()
    {
        Tagger tagger = Tagger.Train(TaggerAlgorithm.Hmm, Sample);
        Parser parser = Parser.Train(ParserAlgorithm.Transition, Sample);
        using var stream = ThroughGzip(output =>
        {
            tagger.Save(output);
            parser.Save(output);
        });

        Tagger loaded = Tagger.Load(stream);
        Assert.Equal(Heads(parser), Heads(Parser.Load(stream)));
        Assert.Equal("Hmm", loaded.Name);
        Assert.Equal(tagger.TagSentence(Sample[0]).Tags(), loaded.TagSentence(Sample[0]).Tags());
    }

    [Fact]
    public void A_stream_holds_the_same_bytes_as_a_file()
    {
        using var file = new TempFile();
        using var stream = new MemoryStream();
        Tagger.Get("Hmm").Save(file.Path);
        Tagger.Get("Hmm").Save(stream);
        Assert.Equal(File.ReadAllBytes(file.Path), stream.ToArray());
    }

    [Theory]
    [InlineData(0, "'mine' is empty")]
    [InlineData(10, "'mine' is cut short")]
    [InlineData(500, "'mine' is cut short")]
    public void A_stream_that_ends_early_is_refused_by_name(int length, string cause)
    {
        byte[] bytes = File.ReadAllBytes(Path.Combine(Root, "tests", "Fixtures", "v1", "hmm.postagger"));
        Assert.Contains(cause, Refusal(() => Tagger.Load(new MemoryStream(bytes, 0, length), "mine")));
    }

    [Theory]
    [InlineData(CorpusFormat.Conllu)]
    [InlineData(CorpusFormat.Slash)]
    [InlineData(CorpusFormat.Csv)]
    public void A_corpus_goes_through_a_stream_that_cannot_seek(CorpusFormat format)
    {
        using var stream = ThroughGzip(output => Corpus.Write(output, Sample, format));
        Assert.Equal(Sample.Select(sentence => $"{sentence}"), Corpus.Read(stream).Select(sentence => $"{sentence}"));
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void A_corpus_stream_is_decoded_as_a_file_is()
    {
        using var stream = new MemoryStream([
            .. Encoding.Unicode.Preamble,
            .. Encoding.Unicode.GetBytes("café/NN\r\nbad"),
        ]);
        Assert.StartsWith("Line 2:", Refusal(() => Corpus.Read(stream, new() { Format = CorpusFormat.Slash })));
        Assert.Equal("café/NN", $"{Corpus.Read(new MemoryStream(Encoding.Latin1.GetBytes("café/NN")))[0]}");
    }

    private static IEnumerable<int?> Heads(Parser parser) =>
        Sample.Select(parser.Parse).AllTokens().Select(token => token.Head);

    private static GZipStream ThroughGzip(Action<Stream> write)
    {
        var packed = new MemoryStream();
        using (var output = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            write(output);
            Assert.True(output.CanWrite);
        }

        packed.Position = 0;
        return new GZipStream(packed, CompressionMode.Decompress);
    }
}
