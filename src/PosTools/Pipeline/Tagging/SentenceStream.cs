using PosTools.Reading.Files;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// Pulls tagged sentences from a source, reading the next block only when the last one's are used up.
/// </summary>
internal static class SentenceStream
{
    public static IEnumerable<Sentence> FromReader(TextReader reader, Annotator annotator)
    {
        char[] block = new char[DocumentTagger.BlockLength];
        return Pull(annotator, path: null, WriteNextBlock);

        bool WriteNextBlock(DocumentTagger document)
        {
            int count = reader.Read(block, 0, block.Length);
            if (count == 0)
            {
                document.End();
                return false;
            }

            document.Write(block, count);
            return true;
        }
    }

    public static IEnumerable<Sentence> FromFile(string path, Tagger tagger, TaggingOptions options)
    {
        var annotator = new Annotator(tagger, options);
        using TextFile file = TextFile.Open(path, options.Encoding, options.Warning);
        foreach (Sentence sentence in Pull(annotator, path, document => document.WriteNextBlock(file)))
        {
            yield return sentence;
        }
    }

    public static IEnumerable<Sentence> FromPassages(IEnumerable<Passage> passages, Annotator annotator)
    {
        using IEnumerator<Passage> source = passages.GetEnumerator();
        foreach (Sentence sentence in Pull(annotator, path: null, WriteNextPassage))
        {
            yield return sentence;
        }

        bool WriteNextPassage(DocumentTagger document)
        {
            if (!source.MoveNext())
            {
                return false;
            }

            Passage passage = source.Current ?? throw new ArgumentException("A passage is null.", nameof(passages));
            document.WritePassage(passage);
            return true;
        }
    }

    /// <summary>The function gives false once it has ended the document.</summary>
    private static IEnumerable<Sentence> Pull(
        Annotator annotator,
        string? path,
        Func<DocumentTagger, bool> writeNextBlock
    )
    {
        var ready = new Queue<Sentence>();
        var document = DocumentTagger.OfSentences(annotator, ready.Enqueue);
        document.SetOrigin(path);
        bool hasMore = true;
        while (hasMore)
        {
            hasMore = writeNextBlock(document);
            if (!hasMore)
            {
                document.Finish();
            }

            while (ready.Count > 0)
            {
                yield return ready.Dequeue();
            }
        }
    }
}
