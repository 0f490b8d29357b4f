namespace PosTools.Corpora.Formats;

/// <summary>Writes sentences to a stream in UTF-8, and leaves it open.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "The caller owns the stream.")]
internal sealed class CorpusWriter
{
    private readonly StreamWriter writer;
    private readonly CorpusFormat format;
    private readonly ConlluWriter conllu;
    private int count;

    public CorpusWriter(Stream stream, CorpusFormat format)
    {
        this.format = format;

        // Spreadsheets need the byte-order mark to read a CSV file as UTF-8.
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: format == CorpusFormat.Csv);
        writer = new StreamWriter(stream, encoding) { NewLine = "\n" };
        conllu = new ConlluWriter(writer);
        ColumnFormat.WriteHeader(format, writer);
    }

    public bool IsEmpty => count == 0;

    public void Write(Sentence sentence)
    {
        if (sentence.Words.Length == 0)
        {
            return;
        }

        count++;
        switch (format)
        {
            case CorpusFormat.Conllu:
                conllu.Write(sentence, count);
                break;
            case CorpusFormat.Slash or CorpusFormat.Underscore:
                InlineFormat.Write(sentence, format == CorpusFormat.Slash ? '/' : '_', writer);
                break;
            case CorpusFormat.Brackets:
                BracketFormat.Write(sentence, writer);
                break;
            case CorpusFormat.Pairs:
                PairFormat.Write(sentence, writer);
                break;
            case CorpusFormat.Csv or CorpusFormat.Tsv:
                ColumnFormat.WriteDelimited(sentence, count, format, writer);
                break;
            default:
                ColumnFormat.WriteSpaced(sentence, writer);
                break;
        }
    }

    public void Flush() => writer.Flush();

    public static CorpusFormat FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CSV" => CorpusFormat.Csv,
            ".TSV" => CorpusFormat.Tsv,
            _ => CorpusFormat.Conllu,
        };
}
