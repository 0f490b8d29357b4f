using PosTools.Words.TagSets;
using PosTools.Words.Tokens;

namespace PosTools.Parts.Formats;

/// <summary>Writes CoNLL-U. A sentence that was read from CoNLL-U keeps its comments, multiword tokens, empty nodes and features.</summary>
internal static class ConlluWriter
{
    public static void Write(Sentence sentence, int number, TextWriter writer)
    {
        CorpusWriter.Refuse(sentence, "CoNLL-U", IsForbidden, IsForbidden);

        // Once words are filtered out, the numbers in heads and in the kept lines no longer fit.
        Token[] tokens = sentence.Words;
        bool isWhole = tokens
            .Select(static (token, i) => (token, i))
            .All(word =>
                word.token.Index == word.i + 1
                && (word.token.Head ?? 0) <= tokens.Length
                && word.i + (word.token.Conllu?.MultiwordLength ?? 0) <= tokens.Length
            );
        if (!isWhole || tokens[0].Conllu is null)
        {
            writer.WriteLine(Invariant($"# sent_id = {number}"));
            writer.WriteLine("# text = " + Sentence.Join(tokens));
        }

        for (int i = 0; i < tokens.Length; i++)
        {
            Token token = tokens[i];
            ConlluRow? row = isWhole ? token.Conllu : null;
            string? ownTag =
                token.Set != TagSet.Universal ? token.Tag
                : token.NativeSet != TagSet.Universal ? token.NativeTag
                : null;
            string? misc = row?.Misc
                ?? (
                    token.SpaceAfter || i + 1 == tokens.Length || tokens[i + 1].Index != token.Index + 1
                        ? null
                        : "SpaceAfter=No"
                );
            string?[] cells =
            [
                Invariant($"{i + 1}"),
                token.Text,
                token.Lemma,
                token.TagIn(TagSet.Universal),
                ownTag,
                token.Conllu?.Features,
                isWhole ? token.Head?.ToString(CultureInfo.InvariantCulture) : null,
                isWhole ? token.Relation : null,
                row?.Dependencies,
                misc,
            ];
            Array.ForEach(row?.LinesBefore ?? [], writer.WriteLine);
            writer.WriteLine(string.Join("\t", cells.Select(static cell => cell ?? TagInventory.NoTag)));
            Array.ForEach(row?.LinesAfter ?? [], writer.WriteLine);
        }

        writer.WriteLine();
    }

    private static bool IsForbidden(char c) => c is '\t' or '\n' or '\r';
}
