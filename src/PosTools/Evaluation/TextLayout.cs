using PosTools.Text.Spelling;
using PosTools.Text.Tokens;

namespace PosTools.Evaluation;

/// <summary>Where each word and sentence lies in the text without spaces, which all splittings of it share.</summary>
internal sealed class TextLayout
{
    private readonly StringBuilder characters = new();

    public TextLayout(IReadOnlyList<Sentence> sentences)
    {
        foreach (Sentence sentence in sentences)
        {
            Add(sentence);
        }
    }

    public string Text => characters.ToString();

    public List<PlacedWord> Words { get; } = [];

    public List<(int Start, int End)> Sentences { get; } = [];

    private void Add(Sentence sentence)
    {
        int firstWord = Words.Count;
        int firstCharacter = characters.Length;
        int first = 0;
        while (first < sentence.Words.Length)
        {
            ConlluRow? row = sentence.Words[first].Conllu;
            bool isMultiword = row?.MultiwordForm is not null;
            int wordsInToken = Math.Max(1, row?.MultiwordLength ?? 0);
            int end = Math.Min(sentence.Words.Length, first + wordsInToken);

            int start = characters.Length;
            AppendWithoutSpaces(row?.MultiwordForm ?? sentence.Words[first].Text);
            for (int i = first; i < end; i++)
            {
                Words.Add(
                    new PlacedWord(sentence.Words[i], sentence, firstWord, start, characters.Length, isMultiword)
                );
            }

            first = end;
        }

        Sentences.Add((firstCharacter, characters.Length));
    }

    private void AppendWithoutSpaces(string token)
    {
        foreach (char c in token)
        {
            if (!Characters.IsSpace(c))
            {
                characters.Append(c);
            }
        }
    }
}
