using PosTools.Infrastructure.Storage;
using PosTools.Learning.Counting;
using PosTools.Learning.Models;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.NGram;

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
        string? TrigramIfAmbiguous(TaggedWords sentence, int i)
        {
            bool isAmbiguous = words[sentence.Words[i]]!.Entries.Length > 1;
            return isAmbiguous ? TrigramKey(sentence.Words, sentence.Tags, i) : null;
        }

        var trigrams = CountTable.Of(data.Sentences, TrigramIfAmbiguous);
        return new NGramTagger(data.Header, words, trigrams.Regroup(KeysToKeep));
    }

    public static NGramTagger Read(ModelHeader header, ModelReader reader)
    {
        var words = CountTable.Read(reader, header.Tags.Length);
        var ngrams = CountTable.ReadPossiblyEmpty(reader, header.Tags.Length);
        return new NGramTagger(header, words, ngrams);
    }

    public override void Write(ModelWriter writer)
    {
        words.Write(writer);
        ngrams.Write(writer);
    }

    protected override IEnumerable<(TagCounts, Func<string>)> Contexts(TaggedBuffer sentence, int word)
    {
        string form = sentence.Forms[word];
        int[] tags = sentence.Choices.Tags;
        string TagBack(int distance) => Header.NameAt(tags, word - distance);

        if (ngrams[TrigramKey(sentence.Forms, tags, word)] is { } trigram)
        {
            yield return (trigram, () => $"'{form}' after {TagBack(2)} {TagBack(1)}");
        }

        if (ngrams[BigramKey(sentence.Forms, tags, word)] is { } bigram)
        {
            yield return (bigram, () => $"'{form}' after {TagBack(1)}");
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

    /// <summary>"12,7|word": the two tags before the word, and the word.</summary>
    private static string TrigramKey(string[] forms, int[] tags, int i) =>
        $"{TagKey(tags, i - 2)},{TagKey(tags, i - 1)}|{forms[i]}";

    /// <summary>"7|word": the tag before the word, and the word.</summary>
    private static string BigramKey(string[] forms, int[] tags, int i) => $"{TagKey(tags, i - 1)}|{forms[i]}";

    /// <summary>A tag's number, with -1 before the sentence.</summary>
    private static string TagKey(int[] tags, int position) =>
        position < 0 ? "-1" : tags[position].ToString(CultureInfo.InvariantCulture);

    /// <summary>A trigram's counts always go to its bigram, and are kept by themselves if there are enough.</summary>
    private static IEnumerable<string> KeysToKeep(string trigram, TagCounts counts)
    {
        string bigram = trigram.Substring(trigram.IndexOf(',') + 1);
        return counts.Total >= LeastTrigramCount ? [trigram, bigram] : [bigram];
    }
}
