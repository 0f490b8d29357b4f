using PosTools.Learning.Models;

namespace PosTools.ModelBuilder.Parsing;

/// <summary>A sentence's words and its tree, from a treebank or from the teacher.</summary>
internal sealed record ParsedWords(string[] Words, DependencyTree Tree);
