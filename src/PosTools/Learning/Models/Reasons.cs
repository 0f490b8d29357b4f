namespace PosTools.Learning.Models;

/// <summary>A model's account of one word. A runner-up of -1 means that nothing else was in the running.</summary>
internal sealed record Reasons(int RunnerUp, IReadOnlyList<Evidence> Evidence);
