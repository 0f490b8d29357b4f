namespace PosTools.Text.Spelling;

/// <summary>The Penn Treebank's names for round brackets, for text that stands inside brackets itself.</summary>
internal static class BracketNames
{
    public static string Escape(string word) => word.Replace("(", "-LRB-").Replace(")", "-RRB-");
}
