using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Text.Spelling;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// A user's function as a model. It may not be safe to share, so the pipeline keeps it on the caller's thread.
/// </summary>
internal sealed class FunctionModel(
    string name,
    ModelHeader header,
    Func<IReadOnlyList<string>, IEnumerable<string>> tagWords
) : TaggingModel(header)
{
    private const int NoRunnerUp = -1;
    private const int LongestQuotation = 60;

    public override string Algorithm => "Function";

    public static ModelHeader HeaderOf(IEnumerable<string> tags, TagSet set) =>
        ModelHeader.Of(tags, set, [], "Your own function");

    public override Reasons Explain(TaggedBuffer sentence, int word) =>
        new(NoRunnerUp, [new Evidence("your function chose it")]);

    public override void Write(ModelWriter writer) =>
        throw new PosToolsException(
            $"The tagger '{name}' is a function, and a model file holds only data. Keep it in a script instead."
        );

    protected override void Tag(TaggedBuffer sentence)
    {
        string[] words = new string[sentence.Count];
        for (int word = 0; word < words.Length; word++)
        {
            words[word] = sentence[word].ToString();
        }

        List<string> tags = [.. tagWords(words) ?? []];
        if (tags.Count != words.Length)
        {
            throw Fault(
                sentence,
                Invariant($"it gave {tags.Count} tag(s) for {words.Length} word(s). It must give one for each.")
            );
        }

        for (int word = 0; word < words.Length; word++)
        {
            int tag = IndexOf(tags[word]);
            if (tag < 0)
            {
                throw Fault(sentence, $"it gave '{sentence[word]}' the tag '{tags[word]}', {WhyUnknown()}");
            }

            sentence.Choices.Choose(word, tag);
        }
    }

    private int IndexOf(string? tag)
    {
        if (tag is null)
        {
            return -1;
        }

        // The table knows other spellings, such as ( for -LRB-.
        int index = Header.FindInAnyCase(tag);
        return index < 0 && TagInfo.Find(tag, Header.TagSet) is { } known ? Header.IndexOf(known.Tag) : index;
    }

    private string WhyUnknown() =>
        $"which is not among its {Header.TagSet} tags. Name its tag set, or list all its tags, when you make it with "
        + "New-PosTagger or Tagger.FromFunction.";

    private PosToolsException Fault(TaggedBuffer sentence, string cause)
    {
        string quotation = WordForm.Prefix(sentence.ToString(), LongestQuotation);
        string message = $"The tagger '{name}' failed on '{quotation}': {cause}";
        return sentence.Words.Path is { } path
            ? PosToolsException.At(path, sentence.Words.Places[0].Line, message)
            : new PosToolsException(message);
    }
}
