using PosTools.Infrastructure.Checks;
using PosTools.Rendering;
using PosTools.Text.Tokens;

namespace PosTools;

/// <summary>Draws syntax as SVG files, black on white, for slides and papers.</summary>
public static class SvgViews
{
    /// <summary>Draws the dependency arcs of a whole sentence. A long one runs down the page.</summary>
    /// <param name="sentence">A parsed sentence.</param>
    /// <returns>A standalone document in pure ASCII.</returns>
    /// <exception cref="PosToolsException">The sentence is not parsed.</exception>
    public static string Document(Sentence sentence)
    {
        if (!HeadLinks.IsTree(Guard.NotNull(sentence).Words))
        {
            throw new PosToolsException(
                "Only a whole, parsed sentence has arcs to draw. Parse it first, as Get-PosTag -Parse does."
            );
        }

        return Svg.Document(DependencyView.Draw(sentence, mostWords: int.MaxValue));
    }

    /// <summary>Draws a whole phrase tree.</summary>
    /// <param name="tree">The tree, or a part of one.</param>
    /// <returns>A standalone document in pure ASCII.</returns>
    public static string Document(PhraseTree tree) =>
        Svg.Document(TreeView.Draw(Guard.NotNull(tree), mostNodes: int.MaxValue));
}
