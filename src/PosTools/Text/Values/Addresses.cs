using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Values;

/// <summary>Recognises network addresses, alone or with a port, a prefix length or a zone.</summary>
internal static class Addresses
{
    private const int Octets = 4;
    private const int LargestOctet = 255;
    private const int GroupsInV6 = 8;
    private const int DigitsInGroup = 4;

    public static bool IsIP(TextSlice word) => IsV4(word) || IsV6(word);

    /// <summary>The length of the <c>::1</c> or <c>::ffff:192.0.2.5</c> that opens the text.</summary>
    public static int ShortV6Length(TextSlice text)
    {
        int groupsEnd = text.SkipWhile(0, static c => IsHex(c) || c == ':');
        int end = groupsEnd;
        while (text[end] is '.' or ':' && IsDigit(text[end + 1]))
        {
            end = text.SkipWhile(end + 1, IsDigit);
        }

        return IsV6(text.Take(end)) ? end : groupsEnd;
    }

    /// <summary>IPv6 and MAC addresses, and a host with its port or path.</summary>
    public static bool IsNetworkAddress(TextSlice text)
    {
        int colons = text.Count(':');
        bool isHexAddress = colons >= 2 && text.All(static c => IsHex(c) || c is ':' or '.' or '/');
        int colon = text.IndexOf(':');
        TextSlice host = text.Take(colon);
        if (isHexAddress || text[colon + 1] == ':' || host.Contains('@'))
        {
            return true;
        }

        bool hasPort = colons == 1 && IsDigit(text[colon + 1]);
        return hasPort && IsLetter(text[0]) && (host.Contains('.') || host.Any(IsDigit) || host.Is("localhost"));
    }

    /// <summary>Such as <c>192.0.2.5</c>, <c>192.0.2.5:80</c> or <c>192.0.2.0/24</c>.</summary>
    private static bool IsV4(TextSlice word)
    {
        int at = 0;
        for (int octet = 1; octet <= Octets; octet++)
        {
            int end = word.SkipWhile(at, static c => IsDigit(c));
            bool isOctet = Numbers.ValueOf(word.Between(at, end)) is >= 0 and <= LargestOctet;
            if (!isOctet || (octet < Octets && word[end] != '.'))
            {
                return false;
            }

            at = end + 1;
        }

        if (at > word.Length)
        {
            return !IsRoundVersion(word);
        }

        TextSlice rest = word.Skip(at);
        return word[at - 1] switch
        {
            ':' => !rest.Contains('/') || IsV4(rest.Skip(rest.IndexOf('/') + 1)),
            '/' => Numbers.ValueOf(rest) >= 0 || IsV4(rest),
            _ => false,
        };
    }

    /// <summary>
    /// Spelling cannot prove which is meant. Assemblies have low or round numbers, as in <c>6.1.1.0</c> and
    /// <c>4.8.0.0</c>, and networks such as <c>8.8.8.0</c> seldom do.
    /// </summary>
    private static bool IsRoundVersion(TextSlice word)
    {
        bool hasLowMinor = word[2] < '5' && word[3] == '.';
        return word[0] != '0' && word[1] == '.' && word.EndsWith(hasLowMinor ? ".0" : ".0.0");
    }

    /// <summary>Such as <c>2001:db8::1</c>, <c>[::1]:80</c> or <c>::ffff:192.0.2.5</c>.</summary>
    private static bool IsV6(TextSlice word)
    {
        TextSlice inside = word[0] == '[' ? word.Skip(1) : word;
        TextSlice address = inside.Take(inside.SkipWhile(0, static c => IsHex(c) || c is ':' or '.'));
        bool endsWell = address.Length == inside.Length || inside[address.Length] is '/' or '%' or ']';
        if (!endsWell || !address.Contains(':') || !address.Any(static c => IsDigit(c)))
        {
            return false;
        }

        int groups = 0;
        bool isShortened = false;
        for (int start = 0; start < address.Length; groups++)
        {
            int end = address.SkipWhile(start, static c => c != ':');
            TextSlice group = address.Between(start, end);
            if (group.Contains('.') ? !IsV4(group) : group.Length > DigitsInGroup)
            {
                return false;
            }

            isShortened |= address[end + 1] == ':';
            start = end + 1;
        }

        // Eight pairs of digits are a hardware address.
        bool isPairs = address.Length == "00:00:00:00:00:00:00:00".Length && address[2] == ':';
        return isShortened ? groups <= GroupsInV6 + 1 : groups == GroupsInV6 && !isPairs;
    }
}
