namespace PosTools.Reading.Files;

/// <summary>
/// Reads each byte that is not UTF-8 as Windows-1252. This decodes whole Windows-1252 files too, in one pass and
/// without loss, because their accented letters next to never form valid UTF-8.
/// </summary>
internal sealed class Windows1252Fallback : DecoderFallback
{
    /// <summary>Every other byte has the number of its character in Unicode.</summary>
    private const string From80To9F = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    public long BytesReplaced { get; private set; }

    public override int MaxCharCount => 4;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(this);

    private sealed class Buffer(Windows1252Fallback owner) : DecoderFallbackBuffer
    {
        private byte[] bytes = [];
        private int next;

        public override int Remaining => bytes.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            bytes = bytesUnknown;
            next = 0;
            owner.BytesReplaced += bytesUnknown.Length;
            return true;
        }

        public override char GetNextChar()
        {
            if (next == bytes.Length)
            {
                return '\0';
            }

            byte value = bytes[next];
            next++;
            return value is >= 0x80 and <= 0x9F ? From80To9F[value - 0x80] : (char)value;
        }

        public override bool MovePrevious()
        {
            if (next == 0)
            {
                return false;
            }

            next--;
            return true;
        }
    }
}
