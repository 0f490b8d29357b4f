using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Kinds;

/// <summary>Tells the kind of letters and digits that marks may join, and that are no number.</summary>
internal static class NameKinds
{
    private const int LargestPort = 65535;

    public static string Of(TextSlice word)
    {
        if (word.Contains('/'))
        {
            return OfSlashed(word);
        }

        if (IsLogin(word))
        {
            return WordKinds.IPAddress;
        }

        if (word.Contains('@'))
        {
            return IsMailAddress(word) ? WordKinds.Email : WordKinds.Code;
        }

        if (word.Contains(':'))
        {
            return OfNumbered(word);
        }

        if (DottedNames.KindOf(word) is { } kind)
        {
            return kind;
        }

        if (!word.Contains('.') && Compounds.IsCommand(word))
        {
            return WordKinds.Command;
        }

        return IsProse(word) ? WordKinds.Word : WordKinds.Code;
    }

    private static string OfSlashed(TextSlice word)
    {
        int slash = word.IndexOf('/');
        TextSlice first = word.Take(slash);
        TextSlice rest = word.Skip(slash + 1);

        // Java prints a host as its name, a slash and its address.
        if (Addresses.IsIP(rest))
        {
            return WordKinds.Host;
        }

        if (first.Length > 0 && WordKinds.Of(first) is WordKinds.Host or WordKinds.IPAddress)
        {
            return WordKinds.Url;
        }

        if (word.Any(char.IsLetter) && Compounds.IsRelativePath(word))
        {
            return WordKinds.Path;
        }

        return word.Any(char.IsDigit) ? WordKinds.Code : WordKinds.Word;
    }

    /// <summary>Such as <c>root@192.0.2.5</c>.</summary>
    private static bool IsLogin(TextSlice word)
    {
        int userEnd = word.SkipWhile(0, static c => IsWordPart(c) || c is '.' or '-');
        return word[userEnd] == '@' && Addresses.IsIP(word.Skip(userEnd + 1));
    }

    private static bool IsMailAddress(TextSlice word)
    {
        TextSlice domain = word.Skip(word.IndexOf('@') + 1);
        TextSlice ending = DottedNames.EndingOf(domain);
        return ending.Length > 1 && ending.All(char.IsLetter) && !word.Contains(':') && !ending.Is("service");
    }

    /// <summary>A host and its port, or a file and a line in it.</summary>
    private static string OfNumbered(TextSlice word)
    {
        int colon = word.IndexOf(':');
        TextSlice name = word.Take(colon);
        string? kind = DottedNames.KindOf(name);
        if (kind == WordKinds.Path)
        {
            return WordKinds.Path;
        }

        bool hasPort = Numbers.ValueOf(word.Skip(colon + 1)) is >= 0 and <= LargestPort;
        bool isHost = kind == WordKinds.Host || Addresses.IsNetworkAddress(word);
        return hasPort && isHost ? WordKinds.Host : WordKinds.Code;
    }

    /// <summary>Such as <c>e-mail</c>, <c>n't</c>, <c>AT&amp;T</c>, <c>etc.</c> or <c>Ph.D</c>.</summary>
    private static bool IsProse(TextSlice word)
    {
        if (word.Any(static c => IsDigit(c) || c == '_'))
        {
            return false;
        }

        TextSlice stem = word.Last == '.' ? word.Take(word.Length - 1) : word;
        return !stem.Contains('.') || Abbreviations.RoleWithPeriod(stem) != WordRole.Plain;
    }
}
