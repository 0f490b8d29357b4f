using PosTools.Parts.Documents;

namespace PosTools.Pipeline.Reading;

/// <summary>Loads PosTools.Documents when one of its formats is first read, and never otherwise.</summary>
internal static class DocumentsBridge
{
    private static IDocumentReaders? readers;

    public static IDocumentReaders For(PassageFormat format, string name) => readers ??= Load(format, name);

    private static IDocumentReaders Load(PassageFormat format, string name)
    {
        Type type = Type.GetType("PosTools.Documents.DocumentReaders, PosTools.Documents")
            ?? throw new PosToolsException(
                $"'{name}' is {format}, which needs the optional package PosTools.Documents."
            );
        return (IDocumentReaders)Activator.CreateInstance(type)!;
    }
}
