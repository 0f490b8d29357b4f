using PosTools.Ground.Storage;
using PosTools.Parts.Counting;
using PosTools.Parts.Models;
using PosTools.Parts.Training;

namespace PosTools.Algorithms.NGram;

/// <summary>Looks a word up with the two tags before it, then with one, then alone, then by its suffix.</summary>
internal sealed class NGramTagger(ModelHeader header, CountTable words, CountTable ngrams) : BackoffModel(header)
{
    /// <summary>A trigram seen once says less than the bigram below it.</summary>
    private const int LeastTrigramCount = 2;

    private readonly WordGuesser guesser = new(words, header.Tags.Length);

    public override string Algorithm => "NGram";

    public static NGramTagger Train(TrainingSet data)
    {
        var words = CountTable.OfWords(data.Sentences);
        data.Report(1, 2);

        // Context cannot change the tag of a word that only ever had one.
        CountTable trigrams = CountTable.Of(data.Sentences, (sentence, i) =>
            words[sentence.Words[i]]!.Entries.Length > 1 ? Key(sentence.Words, sentence.Tags, i, 2) : null
        );
        return new NGramTagger(
            data.Header,
            words,
            trigrams.Regroup(
                static (key, counts) =>
                    counts.Total >= LeastTrigramCount ? [key, WithoutFirstTag(key)] : [WithoutFirstTag(key)]
            )
        );
    }

    public static NGramTagger Read(ModelHeader header, ModelReader reader) =>
        new(
            header,
            CountTable.Read(reader, header.Tags.Length),
            CountTable.Read(reader, header.Tags.Length, mayBeEmpty: true)
        );

    public override void Write(ModelWriter writer)
    {
        words.Write(writer);
        ngrams.Write(writer);
    }

    protected override IEnumerable<(TagCounts, Func<string>)> Contexts(TaggedBuffer sentence, int word)
    {
        (string form, int[] tags) = (sentence.Forms[word], sentence.Choices.Tags);
        if (ngrams[Key(sentence.Forms, tags, word, 2)] is { } trigram)
        {
            yield return (trigram, () =>
                $"'{form}' after {Header.NameAt(tags, word - 2)} {Header.NameAt(tags, word - 1)}"
            );
        }

        if (ngrams[Key(sentence.Forms, tags, word, 1)] is { } bigram)
        {
            yield return (bigram, () => $"'{form}' after {Header.NameAt(tags, word - 1)}");
        }

        if (words[form] is { } unigram)
        {
            yield return (unigram, () => $"'{form}'");
        }
        else if (guesser.InAnyCase(form) is { } variants)
        {
            yield return (variants, () => $"'{form}' in any letter case");
        }

        (TagCounts suffix, string description) = guesser.LongestMatch(form);
        yield return (suffix, () => description);
        yield return (guesser.Overall, static () => "all words");
    }

    /// <summary>"12,7|word": the tags before the word, with -1 before the sentence.</summary>
    private static string Key(string[] forms, int[] tags, int i, int history) =>
        (history == 2 ? (i < 2 ? -1 : tags[i - 2]).ToString(CultureInfo.InvariantCulture) + "," : string.Empty)
        + (i < 1 ? -1 : tags[i - 1]).ToString(CultureInfo.InvariantCulture)
        + "|"
        + forms[i];

    private static string WithoutFirstTag(string key) => key.Substring(key.IndexOf(',') + 1);
}
