using PosTools.Text.Kinds;
using PosTools.Text.Spelling;

namespace PosTools.Analysis.Phrases;

/// <summary>What a pattern can ask of one word. Case never matters.</summary>
internal static class WordTests
{
    /// <summary>Any of the word's tags may fit. <c>NN*</c> fits every tag that starts with <c>NN</c>.</summary>
    public static Func<Token, bool> HasTag(string wanted)
    {
        bool isPrefix = wanted.Length > 1 && wanted[wanted.Length - 1] == '*';
        if (isPrefix)
        {
            string prefix = wanted.Substring(0, wanted.Length - 1);
            return AnyTag(tag => tag is not null && tag.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
        }

        return AnyTag(tag => wanted.Equals(tag, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>A bare name is a kind or a tag. Among custom tags, which may be anything, it is a tag.</summary>
    public static Func<Token, bool> HasTagOrKind(string wanted)
    {
        Func<Token, bool> hasTag = HasTag(wanted);
        string? kind = Array.Find(WordKinds.All, name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (kind is null)
        {
            return hasTag;
        }

        return token => hasTag(token) || (!HasCustomTag(token) && token.Kind == kind);
    }

    public static Func<Token, bool> HasText(string wanted) => IsSpelt(wanted, static token => token.Text);

    public static Func<Token, bool> HasLemma(string wanted) => IsSpelt(wanted, static token => token.Lemma);

    /// <summary>Any choice in <c>restart|delete</c>; or the whole, since a lemma or a tag can hold a bar.</summary>
    public static Func<Token, bool> AnyOf(string choices, Func<string, Func<Token, bool>> testFor)
    {
        IEnumerable<string> parts = choices.Split('|').Select(static part => part.Trim());
        List<Func<Token, bool>> tests =
        [
            .. parts.Where(static part => part.Length > 0).Union([choices]).Select(testFor),
        ];
        return tests.Count == 1 ? tests[0] : token => tests.Exists(test => test(token));
    }

    public static Func<Token, bool> Not(Func<Token, bool> test) => token => !test(token);

    public static Func<Token, bool> All(List<Func<Token, bool>> tests)
    {
        if (tests.Count == 1)
        {
            return tests[0];
        }

        return token => tests.TrueForAll(test => test(token));
    }

    private static bool HasCustomTag(Token token) =>
        token.IsTagged && (token.NativeSet == TagSet.Custom || token.Set == TagSet.Custom);

    private static Func<Token, bool> AnyTag(Func<string?, bool> fits) =>
        token => fits(token.UniversalTag) || fits(token.NativeTag) || fits(token.Tag);

    private static Func<Token, bool> IsSpelt(string wanted, Func<Token, string?> property)
    {
        string form = WordForm.Normalize(wanted);
        return token =>
            property(token) is { } text && WordForm.Normalize(text).Equals(form, StringComparison.OrdinalIgnoreCase);
    }
}
