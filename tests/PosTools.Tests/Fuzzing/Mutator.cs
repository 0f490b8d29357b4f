using PosTools.Infrastructure.Numerics;

namespace PosTools.Tests;

internal static class Mutator
{
    private static readonly byte[][] Fragments =
    [
        .. new[]
        {
            "\t",
            "\n",
            "\r",
            "\n\n",
            " ",
            "(",
            ")",
            "\"",
            ",",
            ";",
            "/",
            "_",
            "#",
            "|",
            "{",
            "}",
            "[",
            "<",
            "*",
            "\\",
            "'",
            "=",
            "-",
            ".",
            "0",
            "1-9",
            "99999999999",
            "\u0301",
            "\uFEFF",
            "\u001B[1m",
            "👩‍💻",
        }.Select(Encoding.UTF8.GetBytes),
        [0],
        [0x7F],
        [0xFF, 0xFE],
        [0xFF, 0xFF, 0xFF, 0xFF, 0x07],
        [0xFF, 0xFF, 0x03],
        [0xFF, 0xFF, 0xFF, 0x7F],
    ];

    /// <summary>
    /// Makes one to three changes. Half fall near the start, where a file says how large its parts are.
    /// </summary>
    public static byte[] Mutate(byte[] original, SeededRandom random)
    {
        List<byte> bytes = [.. original];
        for (int changes = 1 + random.Next(3); changes > 0 && bytes.Count > 0; changes--)
        {
            int at = random.Next(random.Next(2) == 0 ? Math.Min(bytes.Count, 2_000) : bytes.Count),
                length = 1 + random.Next(Math.Min(12, bytes.Count - at));
            byte[] fragment = Fragments[random.Next(Fragments.Length)];
            (int removed, IEnumerable<byte> inserted) = random.Next(7) switch
            {
                0 => (1, [(byte)random.Next(256)]),
                1 => (1, [(byte)(bytes[at] + random.Next(3) - 1)]),
                2 => (Math.Min(fragment.Length, bytes.Count - at), fragment),
                3 => (0, fragment),
                4 => (length, []),
                5 => (0, Enumerable.Repeat(bytes.GetRange(at, length), 1 + random.Next(300)).SelectMany(part => part)),
                _ => (random.Next(4) == 0 ? bytes.Count - at : 1, (IEnumerable<byte>)fragment),
            };
            byte[] insertion = [.. inserted];
            bytes.RemoveRange(at, removed);
            bytes.InsertRange(at, insertion);
        }

        return [.. bytes];
    }
}
