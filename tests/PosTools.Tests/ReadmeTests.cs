namespace PosTools.Tests;

public class ReadmeTests
{
    [Fact]
    public void The_CSharp_example_runs_and_prints_what_it_says()
    {
        var Console = new StringWriter();
        Sentence sentence = Tagger.Default.Tag("The cats were running.")[0];
        Console.WriteLine(sentence); // The/DT cats/NNS were/VBD running/VBG ./.

        string[] example = File.ReadAllText(Path.Combine(Root, "README.md"))
            .Split("```csharp\n")[1]
            .Split("\n```")[0]
            .Split('\n');
        Assert.All(example, line =>
            Assert.Contains(line, File.ReadAllText(Path.Combine(Root, "tests", "PosTools.Tests", "ReadmeTests.cs")))
        );
        Assert.EndsWith("// " + Console.ToString().Trim(), example[^1]);
    }
}
