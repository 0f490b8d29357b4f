using CsCheck;

namespace PosTools.Tests;

public class ForAllTests
{
    [Fact]
    public void A_property_gets_the_same_cases_on_every_run()
    {
        List<int> first = [];
        List<int> second = [];
        Gen.Int.ForAll(20, first.Add);
        Gen.Int.ForAll(20, second.Add);

        Assert.Equal(20, first.Count);
        Assert.Equal(first, second);
    }

    [Fact]
    public void A_failure_is_shrunk_and_printed()
    {
        CsCheckException failure = Assert.Throws<CsCheckException>(() =>
            Gen.Int[0, 500].ForAll(3, number => Assert.True(number < 123))
        );

        Assert.Matches(@"\n123\b", failure.Message);
    }
}
