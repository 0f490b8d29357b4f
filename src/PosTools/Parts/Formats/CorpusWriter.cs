using PosTools.Ground.Storage;
using PosTools.Words.Reading;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Formats;

/// <summary>Writes sentences to a file in UTF-8. The old file stays whole until <see cref="Commit"/>.</summary>
internal sealed class CorpusWriter : IDisposable
{
    private readonly AtomicFile file;
    private readonly StreamWriter writer;
    private readonly CorpusFormat format;
    private int count;

    public CorpusWriter(string path, CorpusFormat? named)
    {
        (file, format) = (new AtomicFile(path), named ?? FormatOf(path));

        // Spreadsheets need the byte-order mark to read a CSV file as UTF-8.
        writer = new StreamWriter(
            file.Stream,
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: format == CorpusFormat.Csv)
        )
        {
            NewLine = "\n",
        };
        ColumnFormat.WriteHeader(format, writer);
    }

    public bool IsEmpty => count == 0;

    /// <summary>Refuses, by name, a word or tag that the format could not give back unchanged.</summary>
    public static void Refuse(Sentence sentence, string format, Func<char, bool> notInWord, Func<char, bool> notInTag)
    {
        foreach (Token token in sentence.Words)
        {
            if (token.Text.Length == 0 || token.Tag.Length == 0 || DelimitedTable.Trim(token.Text) != token.Text)
            {
                throw CannotWrite(token, format, "it is empty or has white space at an end");
            }

            foreach (
                char c in token
                    .Text.Where(notInWord)
                    .Concat(token.Tag.Where(notInTag))
                    .Concat((token.Text + token.Tag).Where(static c => c is Characters.Escape or '\0'))
            )
            {
                throw CannotWrite(
                    token,
                    format,
                    c == ' '
                        ? "the format cannot hold a space there"
                        : Invariant($"the format cannot hold U+{(int)c:X4} there")
                );
            }
        }
    }

    public static PosToolsException CannotWrite(Token token, string format, string cause) =>
        new(
            Invariant(
                $"Cannot write '{token.Text}' with the tag {token.Tag} (sentence {token.Sentence}, word {token.Index}) as {format}: {cause}."
            )
        );

    public static string WithVisibleSpaces(Token token, string format) =>
        VisibleSpace.Read(token.Text) == token.Text
            ? VisibleSpace.Show(token.Text)
            : throw CannotWrite(token, format, $"its {VisibleSpace.OpenBox} would be read back as a space");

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
                ConlluWriter.Write(sentence, count, writer);
                break;
            case CorpusFormat.Slash or CorpusFormat.Underscore:
                InlineFormat.Write(sentence, format == CorpusFormat.Slash ? '/' : '_', writer);
                break;
            case CorpusFormat.Brackets:
                BracketFormat.Write(sentence, writer);
                break;
            case CorpusFormat.Csv or CorpusFormat.Tsv:
                ColumnFormat.WriteDelimited(sentence, count, format, writer);
                break;
            default:
                ColumnFormat.WriteSpaced(sentence, writer);
                break;
        }
    }

    public void Commit()
    {
        writer.Flush();
        file.Commit();
    }

    public void Dispose() => file.Dispose();

    private static CorpusFormat FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CSV" => CorpusFormat.Csv,
            ".TSV" => CorpusFormat.Tsv,
            _ => CorpusFormat.Conllu,
        };
}
