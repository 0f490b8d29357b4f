using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PosTools.Tests;

/// <summary>
/// Which folders use which. It asks the compiler, since public types share a namespace and need no using line.
/// </summary>
internal sealed class LayerMap
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>From the lowest layer to the highest. Folders on one line share a layer.</summary>
    private static readonly string[][] Layers =
    [
        ["Infrastructure"],
        ["Text"],
        ["Reading"],
        ["Learning"],
        ["Algorithms"],
        ["Pipeline", "Corpora"],
        ["Analysis", "Evaluation", "Inspection"],
        ["Rendering"],
    ];

    private readonly Dictionary<(string From, string To), string> uses = [];

    /// <param name="files">Each file's path below the project, with forward slashes, and its text.</param>
    public LayerMap(IEnumerable<(string Path, string Text)> files)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);
        List<SyntaxTree> trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Path))];
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings, options)],
            Framework()
        );
        foreach (SyntaxTree tree in trees)
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            NoteUses(model);
            NoteNamespaces(model);
        }
    }

    /// <summary>Types that are not in the namespace that their folder and visibility call for.</summary>
    public List<string> MisplacedTypes { get; } = [];

    public bool Uses(string from, string to) => uses.ContainsKey((from, to));

    public IEnumerable<string> Faults()
    {
        foreach (((string from, string to), string example) in uses)
        {
            if (LayerOf(to) > LayerOf(from))
            {
                yield return $"{from} uses {to}, which is above it: {example}";
            }
            else if (from.StartsWith("Algorithms/", StringComparison.Ordinal) && LayerOf(to) == LayerOf(from))
            {
                yield return $"{from} uses another algorithm, {to}: {example}";
            }
            else if (LayerOf(to) == LayerOf(from) && Reaches(to, from, []))
            {
                yield return $"{from} and {to} use each other: {example}";
            }
        }
    }

    private static IEnumerable<MetadataReference> Framework()
    {
        string folder = Path.GetDirectoryName(typeof(object).Assembly.Location);
        string[] all = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        return all.Where(path => Path.GetDirectoryName(path) == folder)
            .Select(path => MetadataReference.CreateFromFile(path));
    }

    private static string FolderOf(SyntaxTree tree) => tree.FilePath[..Math.Max(0, tree.FilePath.LastIndexOf('/'))];

    private static int LayerOf(string folder) => Array.FindIndex(Layers, layer => layer.Contains(folder.Split('/')[0]));

    private bool Reaches(string from, string goal, HashSet<string> seen)
    {
        IEnumerable<string> next = uses.Keys.Where(use => use.From == from).Select(use => use.To);
        return from == goal || (seen.Add(from) && next.Any(folder => Reaches(folder, goal, seen)));
    }

    private void NoteUses(SemanticModel model)
    {
        string from = FolderOf(model.SyntaxTree);
        foreach (SimpleNameSyntax name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            ISymbol symbol = model.GetSymbolInfo(name).Symbol;
            SyntaxTree home = symbol is INamespaceSymbol ? null : symbol?.Locations.FirstOrDefault()?.SourceTree;
            if (home is not null && FolderOf(home) != from)
            {
                uses.TryAdd((from, FolderOf(home)), $"{model.SyntaxTree.FilePath} names {name}");
            }
        }
    }

    private void NoteNamespaces(SemanticModel model)
    {
        string folder = FolderOf(model.SyntaxTree);
        foreach (var declaration in model.SyntaxTree.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>())
        {
            INamedTypeSymbol type = model.GetDeclaredSymbol(declaration);
            bool isPublic = type.DeclaredAccessibility == Accessibility.Public;
            string expected = isPublic ? "PosTools" : "PosTools." + folder.Replace('/', '.');
            bool isMisplaced = type.ContainingNamespace.ToDisplayString() != expected || LayerOf(folder) < 0;
            if (type.ContainingType is null && isMisplaced)
            {
                MisplacedTypes.Add($"{type} in {model.SyntaxTree.FilePath}");
            }
        }
    }
}
