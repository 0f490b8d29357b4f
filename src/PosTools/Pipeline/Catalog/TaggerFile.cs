using PosTools.Ground.Storage;
using PosTools.Parts.Models;

namespace PosTools.Pipeline.Catalog;

/// <summary>Saves and loads any tagging model.</summary>
internal static class TaggerFile
{
    public const string Kind = "tagger";
    public const string KindWithParser = "tagger and parser";

    public static void Save(TaggingModel model, string path) => ModelFile.Save(path, model.Parser is null ? Kind : KindWithParser, writer => Write(model, writer));

    public static void Write(TaggingModel model, ModelWriter writer)
    {
        writer.Text(model.Algorithm);
        model.Header.Write(writer);
        model.Write(writer);
    }

    public static TaggingModel Read(ModelReader reader)
    {
        string algorithm = reader.Text();
        ModelHeader header = ModelHeader.Read(reader);
        TaggingModel model = TaggerCatalog.Read(algorithm, header, reader);
        reader.End();
        return model;
    }
}
