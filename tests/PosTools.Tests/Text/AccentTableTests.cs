using PosTools.Text.Spelling;

namespace PosTools.Tests;

/// <summary>Our table against the runtime's own normalisation, which comes from ICU.</summary>
public class AccentTableTests
{
    [Fact]
    public void EachCharacterComposesAndDecomposesAsInTheRuntime()
    {
        for (char c = ' '; c < '\uD800'; c++)
        {
            Check(c.ToString());
        }
    }

    [Fact]
    public void MarksInAnyOrderComeOutAsInTheRuntime()
    {
        const string Alphabet =
            "aeouAcαи\u00EA\u1EC7\u0300\u0301\u0302\u0306\u0308\u031B\u0323\u0327\u0344\u1100\u1161\u11A8";
        var random = new Random(1);
        for (int i = 0; i < 5_000; i++)
        {
            Check(random.GetString(Alphabet, 5));
        }
    }

    private static void Check(string text)
    {
        Assert.Equal(text.Normalize(NormalizationForm.FormD), AccentTable.Shared.Decompose(text));
        Assert.Equal(text.Normalize(NormalizationForm.FormC), AccentTable.Shared.Compose(text));
    }
}
