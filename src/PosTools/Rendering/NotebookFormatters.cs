namespace PosTools.Rendering;

/// <summary>What the notebook extension and the module both register with a kernel.</summary>
internal static class NotebookFormatters
{
    private const string HtmlType = "text/html";
    private const string TextType = "text/plain";

    public static void Register(
        Action<Type, Action<object, TextWriter>, string> register,
        Action<Type, string[]> preferMimeTypes
    )
    {
        // A list of lists is how two texts' counts come side by side.
        static Type ListOf(Type type) => typeof(IEnumerable<>).MakeGenericType(type);
        foreach (
            Type type in HtmlViews
                .TypesWithViews.SelectMany(static type => new[] { type, ListOf(type), ListOf(ListOf(type)) })
                .Append(typeof(ResultGroup))
        )
        {
            register(type, static (value, writer) => writer.Write(HtmlViews.Fragment(Unwrap(value))), HtmlType);
            register(type, static (value, writer) => writer.Write(HtmlViews.PlainText(Unwrap(value))), TextType);
            preferMimeTypes(type, [HtmlType, TextType]);
        }
    }

    private static object Unwrap(object value) => (value as ResultGroup)?.Items ?? value;
}

/// <summary>Results that are to show as one output. It is not a list itself, or PowerShell would take it apart again.</summary>
internal sealed class ResultGroup
{
    public List<object> Items { get; } = [];
}
