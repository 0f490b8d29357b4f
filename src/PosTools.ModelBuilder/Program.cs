using System.Diagnostics;
using PosTools;
using PosTools.ModelBuilder;
using PosTools.ModelBuilder.Sources;

// Rebuilds files in data/models. Run it through `./build.ps1 Model -Name <model>`.
if (args.Length != 3 || !Recipes.All.TryGetValue(args[0], out Action<Workspace>? recipe))
{
    Console.Error.WriteLine(
        $"Usage: PosTools.ModelBuilder <{string.Join('|', Recipes.All.Keys)}> <corpora folder> <repository folder>"
    );
    return 2;
}

try
{
    var clock = Stopwatch.StartNew();
    recipe(new Workspace(corpora: args[1], repository: args[2]));
    Console.WriteLine(Invariant($"Built {args[0]} in {clock.Elapsed.TotalSeconds:F0} s."));
    return 0;
}
catch (Exception error) when (error is PosToolsException or IOException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
