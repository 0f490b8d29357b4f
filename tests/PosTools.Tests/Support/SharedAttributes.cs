namespace PosTools.Tests;

/// <summary>A test that needs the public corpora, and is skipped without them.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Directory.Exists(CorpusPath(".")) ? null : "Needs ../shared";
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = new SharedFactAttribute().Skip;
}
