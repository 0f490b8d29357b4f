using PosTools.Text.English;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Values;

/// <summary>Knows the units and currency codes that are words of their own, though they touch their number.</summary>
internal static class Measures
{
    private const int CodeLength = 3;

    /// <summary>Units that take a prefix such as "k" or "m".</summary>
    private static readonly WordSet Scaled = new("m g l s hz v w wh ah va b ib bit bps pa j cal mol p");

    /// <summary>
    /// Units with no prefix. Those that often end a code or a house number, such as "a", are left out.
    /// </summary>
    private static readonly WordSet Unscaled = new(
        "am pm k m g h l v w hz wh ah va bit bps cal mol lb lbs oz ft yd yds mi mph kph kmh rpm psi dpi ppi "
            + "ppm px pt fps bpm db cc gal qt tsp tbsp hp ha hr hrs min mins sec secs yr yrs bn million billion "
            + $"{TimeWords.LongSpans} day days hour hours minutes seconds"
    );

    /// <summary>ISO 4217, without the codes that also start products' names, such as PHP and ALL.</summary>
    private static readonly WordSet Currencies = new(
        "usd eur gbp jpy cny rmb chf cad aud nzd hkd sgd twd krw inr pkr bdt lkr idr myr thb vnd sek nok dkk isk pln "
            + "czk huf ron bgn uah rub try ils aed sar qar kwd egp ngn kes ghs zar mxn brl ars clp cop"
    );

    public static bool IsUnit(TextSlice text)
    {
        bool hasPrefix =
            text[0] is 'µ' or 'μ' || ToLowerAscii(text[0]) is 'n' or 'u' or 'm' or 'c' or 'k' or 'g' or 't';

        // Two letters from a to f are more often the end of a hexadecimal number.
        bool isScaled = hasPrefix && Scaled.Contains(text.Skip(1)) && !text.All(IsHex);
        return isScaled || (Unscaled.Contains(text) && !IsLowerHex(text)) || IsCurrency(text);
    }

    /// <summary>The length of the "USD" that opens "USD250"; or 0.</summary>
    public static int CurrencyLength(TextSlice text)
    {
        if (!IsDigit(text[CodeLength]) || !IsCurrency(text.Take(CodeLength)))
        {
            return 0;
        }

        int amountEnd = text.SkipWhile(CodeLength, static c => IsDigit(c) || c is ',' or '.');
        TextSlice scale = text.Between(amountEnd, text.SkipWhile(amountEnd, IsWordPart));
        return scale.Length == 0 || Unscaled.Contains(scale) ? CodeLength : 0;
    }

    private static bool IsLowerHex(TextSlice text) => text.All(static c => c is >= 'a' and <= 'f');

    private static bool IsCurrency(TextSlice text) => Currencies.Contains(text) && text.All(char.IsUpper);
}
