using PosTools.Algorithms.Lemmatizers.TreebankLemmas;
using PosTools.Algorithms.Morphology;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Pipeline.Catalog;

namespace PosTools.Pipeline.Layers;

/// <summary>Saves and loads a tagger together with its other layers, if it has any.</summary>
internal static class LayeredFile
{
    /// <summary>Stands where an algorithm's name would, so that an older PosTools asks for an update.</summary>
    private const string Layered = "AllLayers";

    public static byte[] Pack(TaggingModel model, LanguageLayers? layers)
    {
        if (layers is null)
        {
            return TaggerFile.Pack(model);
        }

        return ModelFile.Pack(TaggerFile.Kind, writer =>
        {
            writer.Text(Layered);
            WriteOptional(writer, layers.Splitting, static (layer, to) => layer.Write(to));
            WriteOptional(writer, layers.Universal, static (layer, to) => layer.Write(to));
            WriteOptional(writer, layers.Features, static (layer, to) => layer.Write(to));
            WriteOptional(writer, layers.Lemmas, static (layer, to) => layer.Write(to));
            WriteOptional(writer, layers.Parser, ParserFile.Write);
            TaggerFile.Write(model, writer);
        });
    }

    public static (TaggingModel Model, LanguageLayers? Layers) Read(ModelReader reader)
    {
        string algorithm = reader.Text();
        if (algorithm != Layered)
        {
            return (TaggerFile.Read(algorithm, reader), null);
        }

        var layers = new LanguageLayers
        {
            Splitting = ReadOptional(reader, TreebankSplitting.Read),
            Universal = ReadOptional(reader, LabelChooser.Read),
            Features = ReadOptional(reader, LabelChooser.Read),
            Lemmas = ReadOptional(reader, TreebankLemmatizer.Read),
            Parser = ReadOptional(reader, ParserFile.ReadPart),
        };
        return (TaggerFile.Read(reader), layers);
    }

    private static void WriteOptional<T>(ModelWriter writer, T? layer, Action<T, ModelWriter> write)
        where T : class
    {
        writer.Flag(layer is not null);
        if (layer is not null)
        {
            write(layer, writer);
        }
    }

    private static T? ReadOptional<T>(ModelReader reader, Func<ModelReader, T> read)
        where T : class => reader.Flag() ? read(reader) : null;
}
