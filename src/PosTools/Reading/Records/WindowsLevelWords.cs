using PosTools.Infrastructure.Storage;
using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>The words that Windows shows for levels and audit results, in the languages of its data file.</summary>
internal static class WindowsLevelWords
{
    private static readonly Dictionary<string, string> ByWord = Load();

    /// <summary>The level of a word, or of the first known one in a list such as "Classic,Audit Failure".</summary>
    public static string? Parse(string words) =>
        words
            .Replace('\u2019', '\'')
            .Split(',', ';', '\n')
            .Select(static word => ByWord.GetValueOrDefault(word.Trim()))
            .FirstOrDefault(static level => level is not null);

    private static Dictionary<string, string> Load()
    {
        var byWord = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string line in Embedded.Text("windows-levels.txt").Split('\r', '\n'))
        {
            string level = line.Split(' ')[0];
            if (!Levels.All.Contains(level))
            {
                continue;
            }

            foreach (string word in line.Substring(level.Length).Split(','))
            {
                byWord[word.Trim()] = level;
            }
        }

        return byWord;
    }
}
