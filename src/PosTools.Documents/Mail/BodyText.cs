using System.Text.RegularExpressions;

namespace PosTools.Documents.Mail;

/// <summary>What some parts of a message gave, and what they did not.</summary>
internal sealed partial class BodyText
{
    public List<Passage> Passages { get; } = [];

    /// <summary>Text that is meant to be seen, and could not be read.</summary>
    public List<(int Line, string Cause)> Unread { get; } = [];

    /// <summary>What was left out on purpose. That is news only if the message has nothing else.</summary>
    public List<(int Line, string Cause)> LeftOut { get; } = [];

    /// <summary>Whether there is more than a greeting.</summary>
    public static bool SaysSomething(IEnumerable<Passage> passages) =>
        passages.Any(static passage => !MailPhrases.Greeting().IsMatch(passage.Text));

    public static string[] Words(string text) => [.. Word().Matches(text).Select(static word => word.Value)];

    public void Add(BodyText other)
    {
        Passages.AddRange(other.Passages);
        Unread.AddRange(other.Unread);
        LeftOut.AddRange(other.LeftOut);
    }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
