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
        foreach (Type type in ShownTypes())
        {
            register(type, WriteHtml, HtmlType);
            register(type, WriteText, TextType);
            preferMimeTypes(type, [HtmlType, TextType]);
        }
    }

    private static IEnumerable<Type> ShownTypes()
    {
        foreach (Type type in HtmlViews.TypesWithViews)
        {
            yield return type;
            yield return ListOf(type);

            // A list of lists is how two texts' counts come side by side.
            yield return ListOf(ListOf(type));
        }

        yield return typeof(ResultGroup);
    }

    private static Type ListOf(Type type) => typeof(IEnumerable<>).MakeGenericType(type);

    private static void WriteHtml(object value, TextWriter writer) => writer.Write(HtmlViews.Fragment(Unwrap(value)));

    private static void WriteText(object value, TextWriter writer) => writer.Write(HtmlViews.PlainText(Unwrap(value)));

    private static object Unwrap(object value) => (value as ResultGroup)?.Items ?? value;
}
