using System.Text.Json;

namespace PosTools.Tests;

/// <summary>Made-up files of the kinds that other readers get wrong, with model-labelled answers.</summary>
public class ReportedDocumentTests
{
    private static readonly Dictionary<string, JsonElement> Cases = File.ReadLines(CasePath("documents/cases.jsonl"))
        .Select(line => JsonDocument.Parse(line).RootElement)
        .ToDictionary(each => each.GetProperty("file").GetString());

    public static TheoryData<string> Files =>
        [.. Cases.Keys.Where(name => !name.EndsWith(".rtf", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_gives_what_it_says(string name)
    {
        JsonElement expected = Cases[name];
        string folder = name.EndsWith(".log", StringComparison.Ordinal) ? "logs" : "documents";
        List<Passage> passages = [.. PassageReader.ReadFile(CasePath($"{folder}/{name}"))];
        string text = string.Join("\n", passages);
        foreach (JsonElement wanted in expected.GetProperty("has").EnumerateArray())
        {
            Assert.Contains(wanted.GetString(), text, StringComparison.Ordinal);
        }

        foreach (JsonElement unwanted in expected.GetProperty("lacks").EnumerateArray())
        {
            Assert.DoesNotContain(unwanted.GetString(), text, StringComparison.Ordinal);
        }

        if (expected.TryGetProperty("entries", out JsonElement entries))
        {
            Assert.Equal(entries.GetInt32(), passages.Count);
        }

        if (expected.TryGetProperty("groups", out JsonElement groups))
        {
            var grouper = new MessageGrouper();
            passages.ForEach(grouper.Add);
            Assert.Equal(groups.GetInt32(), grouper.GetGroups().Count);
        }
    }
}
