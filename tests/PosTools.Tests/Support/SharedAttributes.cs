namespace PosTools.Tests;

/// <summary>A test that needs the public corpora in these folders, and is skipped without them.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute(params string[] corpora) => Skip = SkipReason(corpora);

    /// <summary>Where corpora are required, the test runs without them and so fails. No folder means EWT.</summary>
    internal static string SkipReason(string[] corpora)
    {
        string[] needed = corpora.Length == 0 ? ["ewt"] : corpora;
        string missing = needed.FirstOrDefault(corpus => !Directory.Exists(CorpusPath(corpus)));
        bool isRequired = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("POSTOOLS_REQUIRE_CORPORA"));
        return missing is null || isRequired ? null : $"Needs the corpus '{missing}': see docs/development.md.";
    }
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute(params string[] corpora) => Skip = SharedFactAttribute.SkipReason(corpora);
}
