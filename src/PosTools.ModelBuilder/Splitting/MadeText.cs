using System.Text.RegularExpressions;
using PosTools.Algorithms.Splitters.Boundaries;
using PosTools.Infrastructure.Numerics;
using PosTools.ModelBuilder.Dictionary;
using PosTools.ModelBuilder.Sources;

namespace PosTools.ModelBuilder.Splitting;

/// <summary>
/// Puts single sentences together in the ways that the treebanks have too seldom, so that their ends are known.
/// </summary>
internal sealed class MadeText
{
    /// <summary>How many texts of each kind are made.</summary>
    private const int OfEachKind = 2_000;
    private const int LongestTitle = 110;

    private static readonly Regex InnerEnd = new(@"[.?!]\W*\s");
    private static readonly Regex SpeechTag = new(@"[,?!][""”] (?:he|she|I|[A-Z][a-z]+) (said|[a-z]+ed|[a-z]+s)[.,]");
    private static readonly Regex Name = new(@"(?<=[a-z] )[A-Z][a-z]{2,}(?= [a-z])");
    private static readonly Regex InnerWord = new(@"(?<= )[a-z]{6,}(?= [a-z])");
    private static readonly Regex Object = new(
        @"(?<= )(?:(?:the|a|an) [a-z]+|[a-z]+s)(?= (?:to|in|of|for|from|is|with|and|on)\b|\.$)"
    );

    private static readonly string[] ClosingAbbreviations =
    [
        "a.m.",
        "p.m.",
        "ms.",
        "ft.",
        "min.",
        "sec.",
        "kg.",
        "oz.",
    ];
    private static readonly string[] FirmEndings = ["Inc.", "Ltd.", "Corp.", "Co.", "Jr.", "Ave.", "St.", "Rd."];
    private static readonly string[] Prepositions = ["at", "to", "in", "for", "by", "on", "after"];

    private readonly SeededRandom random = new(1);
    private readonly WordNet wordNet;
    private readonly AdminText templates;
    private readonly string[] articles;
    private readonly string[] orders;
    private readonly string[] statements;
    private readonly string[] titles;
    private readonly string[] technical;
    private readonly string[] names;
    private readonly string[] nouns;
    private readonly string[] speechVerbs;

    public MadeText(Workspace work, Dictionary<string, string[]> texts)
    {
        wordNet = work.WordNet;
        templates = new AdminText(work);

        // These three texts have one sentence on each line.
        articles = Array.FindAll(texts[UnlabelledText.Wikipedia], static line => line.EndsWith('.'));
        orders = [.. texts[UnlabelledText.Commands].Where(IsPlain).Select(AsSentence)];
        statements = [.. texts[UnlabelledText.Examples].Where(IsPlain).Select(AsSentence)];

        titles = Array.FindAll(texts[UnlabelledText.Tickets], static line =>
            line.Length < LongestTitle && !InnerEnd.IsMatch(line)
        );
        technical = Array.FindAll(texts[UnlabelledText.Manual], static line => !InnerEnd.IsMatch(line));
        names = [.. articles.SelectMany(static line => Name.Matches(line)).Select(static match => match.Value)];
        nouns =
        [
            .. orders
                .SelectMany(static line => line.Split(' '))
                .Where(word => wordNet.WeightOf(WordClasses.Noun, word) > 2),
        ];
        IEnumerable<Match> tags = texts
            .Values.SelectMany(static text => text)
            .SelectMany(static line => SpeechTag.Matches(line));
        speechVerbs =
        [
            .. tags.CountBy(static tag => tag.Groups[1].Value)
                .SelectMany(static verb => Enumerable.Repeat(verb.Key, (int)Math.Sqrt(verb.Value))),
        ];
    }

    public IEnumerable<MarkedText> All()
    {
        Func<MarkedText>[] kinds =
        [
            () => MarkedText.Joining(" ", Pick(articles), Pick(articles)),
            () => MarkedText.Joining(" ", Pick(articles), Short()),
            () => MarkedText.Joining(" ", Pick(technical).TrimEnd('.', ':') + ".", Short()),
            () => Whole(Pick(titles)),
            () => Whole(Pick(technical)),
            () => Whole(templates.Next().Text),
            Labelled,
            Headline,
            () => MarkedText.Joining(" ", EndingInAbbreviation(), Short()),
            WithInitial,
            WithClippedWord,
            () => MarkedText.Joining(string.Empty, Short(), Short()),
            () => MarkedText.Joining(string.Empty, Pick(statements), Short()),
            WithDottedName,
            Quotation,
        ];
        return kinds.SelectMany(static make => Enumerable.Range(0, OfEachKind).Select(_ => make()));
    }

    private static MarkedText Whole(string sentence) => MarkedText.Joining(string.Empty, sentence);

    private static bool IsPlain(string line) =>
        char.IsLetter(line[0]) && char.IsLetter(line[^1]) && !InnerEnd.IsMatch(line);

    private static string Capitalized(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private static string AsSentence(string line) => Capitalized(line) + ".";

    private static string Replace(string text, Match old, string with) =>
        text[..old.Index] + with + text[(old.Index + old.Length)..];

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private string OneOf(params string[] items) => Pick(items);

    private string Number() => Invariant($"{1 + random.Next(Pick([9, 60]))}");

    private char Letter() => (char)('A' + random.Next('Z' - 'A' + 1));

    /// <summary>
    /// An order or a statement, a third of the time without its first word, so that any word may start it.
    /// </summary>
    private string Short()
    {
        string statement = Pick(statements);
        string rest = statement[(statement.IndexOf(' ') + 1)..];
        return OneOf(Pick(orders), statement, char.IsLetter(rest[0]) ? Capitalized(rest) : statement);
    }

    /// <summary>
    /// A title after the name of what it is about. Footnotes would otherwise teach that "]" ends a sentence.
    /// </summary>
    private MarkedText Labelled()
    {
        string label = OneOf(Pick(names), Pick(names).ToUpperInvariant(), Pick(nouns), $"{Pick(names)} {Number()}");
        string title = OneOf(Pick(titles), Short().TrimEnd('.'));
        return Whole(OneOf($"[{label}] {title}", $"{label}: {title}", $"{label} - {title}", $"{title} ({label})"));
    }

    /// <summary>Titles have capitals on all words, or on any that the writer thought important.</summary>
    private MarkedText Headline()
    {
        int oneIn = Pick([1, 3]);
        IEnumerable<string> words = Short().TrimEnd('.').Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Whole(
            string.Join(
                ' ',
                words.Select(word => word.Length > 3 && random.Next(oneIn) == 0 ? Capitalized(word) : word)
            )
        );
    }

    private string EndingInAbbreviation()
    {
        string ending = OneOf(
            $"{Number()} {Pick(ClosingAbbreviations)}",
            $"{Number()} {Pick(ClosingAbbreviations)}",
            $"{Pick(nouns)} {Letter()}.",
            $"{Pick(nouns)} {Letter()}.",
            $"{Pick(names)} {Pick(FirmEndings)}",
            OneOf("the U.S.", "the U.K.", "the U.N.")
        );
        return $"{Short().TrimEnd('.')} {Pick(Prepositions)} {ending}";
    }

    /// <summary>The same letter and period as ends "drive D.", in the middle of a name or an address.</summary>
    private MarkedText WithInitial()
    {
        string before = OneOf(Pick(names), Pick(names), Number(), "Mr.");
        string after = OneOf(Pick(names), $"{Pick(names)} {Pick(names)}");
        return Whole($"{Short().TrimEnd('.')} {Pick(Prepositions)} {before} {Letter()}. {after}.");
    }

    /// <summary>Writers make up abbreviations by cutting a word short, or by dropping its vowels.</summary>
    private MarkedText WithClippedWord()
    {
        string sentence = Short();
        MatchCollection words = InnerWord.Matches(sentence);
        if (words.Count == 0)
        {
            return Whole(sentence);
        }

        Match word = Pick<Match>(words);
        string consonants = word.Value[0] + string.Concat(word.Value.Skip(1).Where(static c => !"aeiou".Contains(c)));
        string source = OneOf(word.Value, consonants);
        string clipped = source[..Math.Min(source.Length, Pick([2, 3, 3, 4, 5]))];
        bool needsNumber = wordNet.ClassesOf(clipped) != WordClasses.None || clipped.Length == 2 || random.Next(2) == 0;
        return Whole(Replace(sentence, word, needsNumber ? $"{Number()} {clipped}." : clipped + "."));
    }

    /// <summary>A name from a program, which looks like two sentences with no space between them.</summary>
    private MarkedText WithDottedName()
    {
        string sentence = OneOf(Pick(orders), Pick(titles), Pick(technical));
        Match phrase = Object.Match(sentence);
        string owner = Pick(nouns);
        string name = $"{OneOf(owner, owner, Capitalized(owner))}.{Capitalized(Pick(nouns))}{OneOf("", "", "()")}";
        return Whole(
            phrase.Success
                ? Replace(sentence, phrase, name)
                : $"{name} {OneOf("is", "fails", "returns", "has", "should")} {Pick(nouns)}"
        );
    }

    /// <summary>A question or a cry in quotes, and after it either who said it or the next sentence.</summary>
    private MarkedText Quotation()
    {
        string quoted = $"\"{Short().TrimEnd('.')}{OneOf("?", "!")}\"";
        string speaker = OneOf(
            Pick(names),
            Pick(names),
            "I",
            $"{OneOf(Pick(names), "Mr.", "Mrs.", "Dr.")} {Pick(names)}"
        );
        string rest = OneOf(
            ".",
            ".",
            ", " + Pick(statements).ToLowerInvariant(),
            $" {Pick(Prepositions)} the {Pick(nouns)}."
        );
        string next = OneOf(Short(), Short(), Pick(articles));
        return random.Next(2) == 0
            ? Whole($"{quoted} {speaker} {Pick(speechVerbs)}{rest}")
            : MarkedText.Joining(" ", quoted, next);
    }
}
