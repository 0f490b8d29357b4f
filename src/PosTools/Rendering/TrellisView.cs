using PosTools.Infrastructure.Storage;
using PosTools.Inspection;
using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>
/// Shows a finished trellis with its path, to which a script adds picking, stepping and editing. A long sentence wraps
/// into bands, each repeating the last word of the one before.
/// </summary>
internal static class TrellisView
{
    private const int BandWords = 5;

    /// <summary>Scores this close differ only by the order that their terms were added in.</summary>
    private const double TieWithin = 1e-9;

    private static readonly string[] ScriptFiles =
    [
        "trellis-elements.js",
        "trellis-text.js",
        "trellis-decoder.js",
        "trellis-steps.js",
        "trellis-drawing.js",
        "trellis-ways.js",
        "trellis-editor.js",
        "trellis.js",
    ];

    public static string Render(Trellis trellis)
    {
        TrellisColumn[] columns = TrellisColumn.Choose(trellis);
        bool pathsDiffer = trellis.Rival?.Tags.SequenceEqual(trellis.BestPath) == false;
        TrellisPath? rival = pathsDiffer ? trellis.Rival : null;
        string data = Escape(TrellisData.Write(trellis, columns));
        return View(
            "trellis",
            $"<div data-answer=\"\">{Paragraph(OwnPath(trellis))}{Paragraph(RivalPath(trellis, rival))}</div>",
            $"<div data-trellis=\"{data}\">{Bands(columns, rival)}</div>",
            HowToRead(trellis),
            CutNote(columns.Length, trellis.Words.Count, "words"),
            Script()
        );
    }

    private static string OwnPath(Trellis trellis)
    {
        string name = trellis.IsGreedy ? "Greedy path" : "Best path";
        return PathLine(name, trellis, new TrellisPath(trellis.BestPath, trellis.Score));
    }

    private static string RivalPath(Trellis trellis, TrellisPath? rival)
    {
        if (rival is null)
        {
            return trellis.Rival is null ? "Greedy meets a dead end." : "Greedy and Viterbi choose the same tags.";
        }

        bool isTied = Math.Abs(rival.Score - trellis.Score) < TieWithin;
        string viterbiName = isTied ? "Viterbi's path is as good" : "It missed the best path";
        string name = trellis.IsGreedy ? viterbiName : "Greedy path";
        return PathLine(name + " (dashed)", trellis, rival);
    }

    private static string PathLine(string name, Trellis trellis, TrellisPath path)
    {
        string unit = trellis.IsCost ? "cost" : "log score";
        IEnumerable<string> words = trellis.Words.Zip(path.Tags, TaggedWord).Take(TrellisColumn.MostWords);
        return $"{name}, {unit} {TrellisText.Score(path.Score)}: {string.Join(" ", words)}";
    }

    private static string TaggedWord(string word, string tag) => $"{Label(word)}/{Bold(Label(tag))}";

    private static string Bands(TrellisColumn[] columns, TrellisPath? rival)
    {
        // No band starts on the last word, unless it is the only one.
        int end = Math.Max(1, columns.Length - 1);
        var bands = new StringBuilder();
        for (int first = 0; first < end; first += BandWords - 1)
        {
            var band = new TrellisBand(columns.Skip(first).Take(BandWords), rival?.Tags);
            bands.Append(band.Draw());
        }

        return bands.ToString();
    }

    private static string HowToRead(Trellis trellis)
    {
        string best = trellis.IsCost ? "lowest" : "highest";
        string rule = trellis.IsGreedy
            ? $"Greedy commits to the {best} cell of each word, and tries no way from the others. Its path is thick."
            : $"Of all the ways in, the {best} sum is kept. The best path is drawn thick.";
        string merging = trellis.MergesStates
            ? " This tagger keeps several scores for a tag, of which a cell shows one, so a sum may start from another."
            : string.Empty;
        return Note(
            "Each cell adds up the cell that its arrow points to, the transition and the emission, "
                + $"rounded so that they add up. {rule}{merging}"
        );
    }

    /// <summary>The files share one function's scope, which keeps their names from the page.</summary>
    private static string Script()
    {
        string code = string.Concat(ScriptFiles.Select(Embedded.Text));
        return $"<script>(function () {{\n'use strict';\n{code}}})();</script>";
    }
}
