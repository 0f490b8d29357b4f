namespace PosTools.Learning.Models;

/// <summary>A sentence at one point in a run of rules.</summary>
/// <param name="Rule">What has just changed it; null at the start.</param>
/// <param name="RuleNumber">The rule's number, if it is in the tagger's list.</param>
/// <param name="Candidates">The tags that each word can still have.</param>
internal sealed record RuleStage(string? Rule, int? RuleNumber, string[][] Candidates);
