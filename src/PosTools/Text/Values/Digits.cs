using PosTools.Text.Spelling;

namespace PosTools.Text.Values;

/// <summary>Reads the small numbers in addresses, dates and times.</summary>
internal static class Digits
{
    private const int MostDigits = 9;

    /// <summary>The value of a few digits; -1 for any other text.</summary>
    public static int ValueOf(TextSlice text)
    {
        if (text.Length is 0 or > MostDigits)
        {
            return -1;
        }

        int value = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (!Characters.IsDigit(text[i]))
            {
                return -1;
            }

            value = (value * 10) + (text[i] - '0');
        }

        return value;
    }
}
