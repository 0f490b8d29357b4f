namespace PosTools.Learning.Models;

/// <summary>A dependency tree. Index 0 stands for the root and is otherwise unused; words count from 1.</summary>
internal sealed record DependencyTree(int[] Heads, string[] Relations);
