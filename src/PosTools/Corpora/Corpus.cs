using PosTools.Corpora;
using PosTools.Corpora.Formats;
using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Reading.Files;

namespace PosTools;

/// <summary>Reads, writes and splits tagged corpora.</summary>
public static class Corpus
{
    /// <summary>Reads a corpus file in any <see cref="CorpusFormat"/>.</summary>
    /// <exception cref="PosToolsException">
    /// The format is unknown, or a line is malformed. The message names it.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static IReadOnlyList<Sentence> Read(string path, CorpusOptions? options = null)
    {
        options ??= new CorpusOptions();
        List<string> lines = TextFile.ReadLines(Guard.NotNull(path), options.Encoding, options.Warning);
        return CorpusReader.Read(lines, path, options);
    }

    /// <summary>Reads a corpus from bytes, which are decoded as a file's are.</summary>
    /// <param name="stream">Need not be seekable. It is read to its end, and left open.</param>
    /// <param name="options">How to read.</param>
    /// <exception cref="PosToolsException">
    /// The format is unknown, or a line is malformed. The message names it.
    /// </exception>
    public static IReadOnlyList<Sentence> Read(Stream stream, CorpusOptions? options = null)
    {
        options ??= new CorpusOptions();
        List<string> lines = TextFile.ReadLines(Guard.NotNull(stream), options.Encoding, options.Warning);
        return CorpusReader.Read(lines, path: null, options);
    }

    /// <summary>Reads a corpus from a string.</summary>
    /// <exception cref="PosToolsException">
    /// The format is unknown, or a line is malformed. The message names it.
    /// </exception>
    public static IReadOnlyList<Sentence> Parse(string text, CorpusOptions? options = null)
    {
        List<string> lines = LineCollector.Split(Guard.NotNull(text));
        return CorpusReader.Read(lines, path: null, options ?? new CorpusOptions());
    }

    /// <summary>Writes a corpus file in UTF-8. After any error, the old file stays whole.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sentences">The corpus.</param>
    /// <param name="format">By default a table for a name that ends in .csv or .tsv, and otherwise CoNLL-U.</param>
    /// <exception cref="PosToolsException">The format cannot hold some word or tag. The message names it.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, IEnumerable<Sentence> sentences, CorpusFormat? format = null)
    {
        using var file = new AtomicFile(Guard.NotNull(path));
        Write(file.Stream, sentences, format ?? CorpusWriter.FormatOf(path));
        file.Commit();
    }

    /// <summary>Writes a corpus in UTF-8.</summary>
    /// <param name="stream">Left open.</param>
    /// <param name="sentences">The corpus.</param>
    /// <param name="format">How to write it.</param>
    /// <exception cref="PosToolsException">The format cannot hold some word or tag. The message names it.</exception>
    public static void Write(Stream stream, IEnumerable<Sentence> sentences, CorpusFormat format = CorpusFormat.Conllu)
    {
        var writer = new CorpusWriter(Guard.NotNull(stream), format);
        foreach (Sentence sentence in Guard.NotNull(sentences))
        {
            writer.Write(sentence);
        }

        writer.Flush();
    }

    /// <summary>Takes the first part of the sentences to train on, and leaves the rest to test on.</summary>
    /// <param name="sentences">The corpus.</param>
    /// <param name="trainFraction">From 0 to 1. The number of sentences is rounded down.</param>
    /// <param name="seed">With one, the sentences are shuffled first.</param>
    /// <exception cref="ArgumentOutOfRangeException">The fraction is not from 0 to 1.</exception>
    public static CorpusSplit Split(IEnumerable<Sentence> sentences, double trainFraction = 0.8, int? seed = null)
    {
        if (trainFraction is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(trainFraction));
        }

        List<Sentence> all = [.. Guard.NotNull(sentences)];
        if (seed is { } value)
        {
            new SeededRandom(value).Shuffle(all);
        }

        // In binary, 0.29 * 100 is just under 29.
        int count = (int)((decimal)trainFraction * all.Count);
        return new CorpusSplit(all.Take(count).ToArray(), all.Skip(count).ToArray());
    }
}
