using PosTools.Infrastructure.Checks;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Parser.Parts;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace PosTools.Documents.Pdf;

/// <summary>Looks into a PDF's dictionaries. What is missing, or of another type, is null.</summary>
internal sealed class PdfObjects(IPdfTokenScanner scanner, ILookupFilterProvider filters)
{
    public T? As<T>(IToken? token)
        where T : class, IToken =>
        token is not null && DirectObjectFinder.TryGet(token, scanner, out T? found) ? found : null;

    public T? Get<T>(DictionaryToken? dictionary, string key)
        where T : class, IToken => As<T>(dictionary?.Data.GetValueOrDefault(key));

    public IReadOnlyList<IToken> Items(DictionaryToken? dictionary, string key) =>
        Get<ArrayToken>(dictionary, key)?.Data ?? [];

    /// <summary>An entry of a page or a field, or else of the nearest ancestor that has it.</summary>
    public IToken? Inherited(DictionaryToken dictionary, string key)
    {
        DictionaryToken? owner = dictionary;
        for (int depth = 0; owner is not null && depth < Limits.DocumentNesting; depth++)
        {
            if (owner.Data.TryGetValue(key, out IToken? value))
            {
                return value;
            }

            owner = Get<DictionaryToken>(owner, "Parent");
        }

        return null;
    }

    public string? Text(IToken? token) => As<StringToken>(token)?.Data ?? As<HexToken>(token)?.Data;

    public Memory<byte> Unpack(StreamToken stream) => stream.Decode(filters, scanner);
}
