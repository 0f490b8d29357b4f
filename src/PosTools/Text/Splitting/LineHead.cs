using System.Runtime.CompilerServices;
using PosTools.Text.English;
using PosTools.Text.Spelling;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>
/// What a line has before its prose begins. Lines that a program wrote have times, ids and marks there, and have them
/// in the same order as their neighbours.
/// </summary>
internal sealed class LineHead
{
    private const int MostCharacters = 96;
    private const int MostParts = 24;

    /// <summary>After this many plain lower-case words, the prose has begun.</summary>
    private const int MostPlainWords = 3;

    private const char Word = 'a';
    private const char Number = '9';

    /// <summary>The head's parts: <see cref="Word"/>, <see cref="Number"/> (any word with a digit) or a mark.</summary>
    private readonly char[] shape = new char[MostParts];
    private int partCount;
    private int firstWordHash;

    /// <summary>Whether it has a time, a date or a level in capitals.</summary>
    public bool HasStamp { get; private set; }

    /// <summary>Whether it opens as items do: with a label, an identifier, or a verb such as "fix".</summary>
    public bool OpensItem { get; private set; }

    /// <summary>Whether it opens with a word such as "and" or "the", in lower case.</summary>
    public bool OpensWithFunctionWord { get; private set; }

    /// <summary>Forgets the line before, and reads this one.</summary>
    [MethodImpl(Jit.Hot)]
    public void Read(TextSlice line)
    {
        partCount = 0;
        HasStamp = false;
        ReadOpening(line);
        if (OpensWithFunctionWord)
        {
            return;
        }

        int plainWords = 0;
        int at = 0;
        int limit = Math.Min(line.Length, MostCharacters);
        while (at < limit && partCount < MostParts && plainWords < MostPlainWords)
        {
            int end = EndOfWord(line, at, out bool hasDigit);
            if (end == at)
            {
                AddMark(line[at]);
                at++;
                continue;
            }

            TextSlice word = line.Between(at, end);
            bool standsAlone = !hasDigit && line[end] == ' ';
            if (standsAlone && EnglishWords.FunctionWords.Contains(word))
            {
                return;
            }

            plainWords += standsAlone && char.IsLower(word[0]) ? 1 : 0;
            HasStamp |= hasDigit ? TimeShapes.HoldsStamp(line, at, end) : IsLevel(word, line[at - 1]);
            shape[partCount] = hasDigit ? Number : Word;
            partCount++;
            at = end;
        }
    }

    /// <summary>
    /// How many numbers and separators the two heads have in the same places, until they first differ.
    /// </summary>
    public int SignsSharedWith(LineHead other)
    {
        int signs = 0;
        int count = Math.Min(partCount, other.partCount);
        for (int i = 0; i < count && shape[i] == other.shape[i]; i++)
        {
            signs += shape[i] == Number || IsSeparator(shape[i]) ? 1 : 0;
        }

        return signs;
    }

    /// <summary>Whether both open with the same word, other than a function word.</summary>
    public bool OpensLike(LineHead other) => partCount > 0 && firstWordHash == other.firstWordHash;

    /// <summary>The marks that programs put between fields, and that prose has little use for.</summary>
    private static bool IsSeparator(char c) => c is ':' or '|' or '=' or '\t' or '[' or ']' or '{' or '<' or '/' or '#';

    /// <summary>A word here takes in the periods and hyphens between its parts, as host names do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EndOfWord(TextSlice line, int start, out bool hasDigit)
    {
        hasDigit = false;
        int end = start;
        while (IsWordPart(line[end]) || (end > start && line[end] is '.' or '-' && IsWordPart(line[end + 1])))
        {
            hasDigit |= IsDigit(line[end]);
            end++;
        }

        return end;
    }

    private static bool IsLevel(TextSlice word, char before) =>
        (char.IsUpper(word.Last) || before is '[' or '<' or '|' or '=') && Levels.MarksEntry(word);

    /// <summary>Such as "fix:", "web01", "main.run()" or "/var/log". A plain number opens prose as readily.</summary>
    private static bool IsLabelOrIdentifier(TextSlice run)
    {
        bool hasLetter = false;
        bool hasSign = false;
        for (int i = 0; i < run.Length; i++)
        {
            char c = run[i];
            bool isInnerMark = i > 0 && (c == '(' || (c is '.' or ',' or ';' && IsWordPart(run[i + 1])));
            hasLetter |= IsAsciiLetter(c);
            hasSign |= IsDigit(c) || IsSeparator(c) || isInnerMark || c is '_' or '\\';
        }

        return hasLetter && hasSign;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadOpening(TextSlice line)
    {
        const int HashFactor = 31;
        int end = 0;
        int hash = 0;
        bool isAllLetters = true;
        while (end < line.Length && !IsSpace(line[end]))
        {
            hash = unchecked((hash * HashFactor) + line[end]);
            isAllLetters &= IsAsciiLetter(line[end]);
            end++;
        }

        firstWordHash = hash;
        TextSlice first = line.Take(end);
        OpensWithFunctionWord = char.IsLower(first[0]) && EnglishWords.FunctionWords.Contains(first);
        OpensItem = EnglishWords.ItemOpeners.Contains(first) || (!isAllLetters && IsLabelOrIdentifier(first));
    }

    private void AddMark(char mark)
    {
        // Padding varies from line to line.
        if (mark != ' ')
        {
            shape[partCount] = mark;
            partCount++;
        }
    }
}
