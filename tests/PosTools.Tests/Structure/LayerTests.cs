using System.Text.RegularExpressions;
using PosTools.Pipeline.Catalog;

namespace PosTools.Tests;

public class LayerTests
{
    private static LayerMap Library => field ??= new LayerMap(Sources("src/PosTools"));

    [Fact]
    public void A_folder_uses_only_the_layers_below_it()
    {
        Assert.True(Library.Uses("Algorithms/Taggers/Hmm", "Learning/Decoding"));
        List<string> faults = [.. Library.Faults()];
        Assert.True(faults.Count == 0, string.Join("\n", faults));
    }

    [Fact]
    public void Public_types_share_a_namespace_and_internal_ones_take_their_folders() =>
        Assert.Equal("", string.Join("\n", Library.MisplacedTypes));

    [Theory]
    [InlineData("Text/A", "Pipeline/B", "Infrastructure/C", "Text/A uses Pipeline/B, which is above it")]
    [InlineData("Text/A", "Text/B", "Text/C", "Text/A and Text/B use each other")]
    [InlineData("Algorithms/A", "Algorithms/B", "Algorithms/C", "Algorithms/A uses another algorithm")]
    public void The_check_sees_through_the_shared_namespace(string first, string second, string third, string fault)
    {
        var map = new LayerMap([
            (first + "/A.cs", "namespace PosTools; public class A { B next; }"),
            (second + "/B.cs", "namespace PosTools; public class B { C next; }"),
            (third + "/C.cs", "namespace PosTools; public class C { Z next; }"),
            (first + "/Z.cs", "namespace PosTools; class Z { }"),
        ]);
        Assert.Contains(map.Faults(), found => found.StartsWith(fault, StringComparison.Ordinal));
        Assert.Equal([$"PosTools.Z in {first}/Z.cs"], map.MisplacedTypes);
    }

    [Theory]
    [InlineData("PosTools.PowerShell")]
    [InlineData("PosTools.Interactive")]
    [InlineData("PosTools.Neural")]
    [InlineData("PosTools.Documents")]
    public void A_front_references_only_the_library(string front)
    {
        string project = File.ReadAllText(Path.Combine(Root, "src", front, front + ".csproj"));
        var references = Regex.Matches(project, @"ProjectReference Include=""\.\./([\w.]+)/");
        Assert.Equal(["PosTools"], references.Select(found => found.Groups[1].Value).Except(["PosTools.Models"]));
    }

    [Fact]
    public void No_line_runs_past_120_columns()
    {
        // The formatter wraps code, but not comments and strings.
        var longLines =
            from file in Sources("src").Concat(Sources("tests"))
            from line in file.Text.Split('\n').Index()
            where line.Item.Length > 120
            select $"{file.Path}:{line.Index + 1}";
        Assert.Equal("", string.Join("\n", longLines));
    }

    [Fact]
    public void Every_algorithm_is_described_once()
    {
        string[] trainable =
        [
            .. TaggerCatalog.All.Where(tagger => tagger.Train is not null).Select(tagger => tagger.Name),
        ];
        Assert.Equal(Enum.GetNames<TaggerAlgorithm>().Order(), trainable.Order());
        string[] parsers =
        [
            .. ParserCatalog.All.Where(parser => parser.Train is not null).Select(parser => parser.Name),
        ];
        Assert.Equal(Enum.GetNames<ParserAlgorithm>().Order(), parsers.Order());
    }

    private static IEnumerable<(string Path, string Text)> Sources(string folder)
    {
        string top = Path.Combine(Root, folder);
        return from path in Directory.EnumerateFiles(top, "*.cs", SearchOption.AllDirectories)
            let relative = Path.GetRelativePath(top, path).Replace('\\', '/')
            where !relative.Split('/').Any(part => part is "bin" or "obj")
            select (relative, File.ReadAllText(path));
    }
}
