using System.IO.Compression;
using PosTools.Reading.Input;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace PosTools.Documents.Pdf;

/// <summary>PdfPig's decoders, which by themselves unpack any size and pass over corrupt data in silence.</summary>
internal sealed class CheckedFilters(DocumentInput input) : IFilterProvider
{
    private const int BlockBytes = 81_920;
    private const int ZlibHeaderBytes = 2;

    private readonly IFilterProvider standard = DefaultFilterProvider.Instance;
    private readonly byte[] block = new byte[BlockBytes];
    private readonly HashSet<(int Length, int Hash)> seen = [];
    private long unpackedBytes;

    /// <summary>The first refusal. It is kept because PdfPig catches many exceptions and goes on.</summary>
    public PosToolsException? Fault { get; private set; }

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) => Wrap(standard.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Wrap(standard.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Wrap(standard.GetAllFilters());

    private IFilter[] Wrap(IReadOnlyList<IFilter> filters) => [.. filters.Select(filter => new Checked(filter, this))];

    private void Check(IFilter filter, Memory<byte> packed)
    {
        input.Options.Cancellation.ThrowIfCancellationRequested();
        try
        {
            // A font or a letterhead is unpacked for each page that uses it, and counts once.
            var hash = new HashCode();
            hash.AddBytes(packed.Span);
            if (Fault is null && seen.Add((packed.Length, hash.ToHashCode())))
            {
                unpackedBytes += UnpackedSize(filter, packed);
                input.CheckSize(unpackedBytes);
            }
        }
        catch (InvalidDataException error)
        {
            Fault = input.Fault("is damaged: some of its compressed data is corrupt.", error);
        }
        catch (PosToolsException tooLarge)
        {
            Fault = tooLarge;
        }

        if (Fault is not null)
        {
            throw Fault;
        }
    }

    private long UnpackedSize(IFilter filter, Memory<byte> packed) =>
        filter switch
        {
            FlateFilter when packed.Length > ZlibHeaderBytes => InflatedSize(packed),
            LzwFilter => PackedSizes.OfLzw(packed.Span),
            RunLengthFilter => PackedSizes.OfRunLength(packed.Span),
            _ => packed.Length,
        };

    private long InflatedSize(Memory<byte> packed)
    {
        using var stream = new ZLibStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        long size = 0;
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            size += count;
            input.CheckSize(size);
        }

        return size;
    }

    private sealed class Checked(IFilter filter, CheckedFilters owner) : IFilter
    {
        public bool IsSupported => filter.IsSupported;

        public Memory<byte> Decode(
            Memory<byte> input,
            DictionaryToken streamDictionary,
            IFilterProvider filterProvider,
            int filterIndex
        )
        {
            owner.Check(filter, input);
            return filter.Decode(input, streamDictionary, filterProvider, filterIndex);
        }
    }
}
