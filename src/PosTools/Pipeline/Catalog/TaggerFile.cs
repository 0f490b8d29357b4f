using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;

namespace PosTools.Pipeline.Catalog;

/// <summary>Saves and loads any tagging model.</summary>
internal static class TaggerFile
{
    public const string Kind = "tagger";
    public const string KindWithParser = Kind + ModelFile.KindSeparator + ParserFile.Kind;

    /// <summary>The bytes of the model's file.</summary>
    public static byte[] Pack(TaggingModel model)
    {
        string kind = model.Parser is null ? Kind : KindWithParser;
        return ModelFile.Pack(kind, writer => Write(model, writer));
    }

    public static void Write(TaggingModel model, ModelWriter writer)
    {
        writer.Text(model.NameInFile);
        model.Header.Write(writer);
        model.Write(writer);
    }

    public static TaggingModel Read(ModelReader reader) => Read(algorithm: reader.Text(), reader);

    /// <summary>Reads what follows the algorithm's name.</summary>
    public static TaggingModel Read(string algorithm, ModelReader reader)
    {
        ModelHeader header = ModelHeader.Read(reader);
        Func<ModelHeader, ModelReader, TaggingModel> read = TaggerCatalog.ReaderOf(algorithm)
            ?? throw new PosToolsException(
                $"'{reader.Name}' holds a tagger of the kind '{algorithm}', which needs a newer PosTools."
            );
        TaggingModel model = read(header, reader);
        reader.End();
        return model;
    }
}
