using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Text.TagSets;

namespace PosTools.Pipeline.Catalog;

/// <summary>Saves and loads any parsing model.</summary>
internal static class ParserFile
{
    public const string Kind = "parser";

    /// <summary>The bytes of the model's file. A parser that shares a tagger's network shares its file too.</summary>
    public static byte[] Pack(ParsingModel model)
    {
        if (model.Owner is { } tagger)
        {
            return TaggerFile.Pack(tagger);
        }

        return ModelFile.Pack(Kind, writer => Write(model, writer));
    }

    public static ParsingModel Read(ModelReader reader)
    {
        if (reader.Kind == TaggerFile.KindWithParser)
        {
            TaggingModel tagger = TaggerFile.Read(reader);
            return tagger.Parser ?? throw new PosToolsException($"'{reader.Name}' is damaged: it holds no parser.");
        }

        ParsingModel model = ReadPart(reader);
        reader.End();
        return model;
    }

    /// <summary>Reads what <see cref="Write"/> wrote, which more may follow.</summary>
    public static ParsingModel ReadPart(ModelReader reader)
    {
        string algorithm = reader.Text();
        var tagSet = (TagSet)reader.Number(below: TagSetRules.Count);
        Func<TagSet, ModelReader, ParsingModel> read = ParserCatalog.Find(algorithm)?.Read
            ?? throw new PosToolsException(
                $"'{reader.Name}' holds a parser of the kind '{algorithm}', which needs a newer PosTools."
            );
        return read(tagSet, reader);
    }

    public static void Write(ParsingModel model, ModelWriter writer)
    {
        writer.Text(model.Algorithm);
        writer.Number((int)model.TagSet);
        model.Write(writer);
    }
}
