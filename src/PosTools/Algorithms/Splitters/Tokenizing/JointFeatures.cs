using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Splitters.Tokenizing;

/// <summary>
/// Describes the joint between two pieces, to tell whether they are of one token. Saved models depend on the order of
/// the features.
/// </summary>
internal sealed class JointFeatures
{
    /// <summary>The most pieces in a known word that is looked for.</summary>
    private const int Reach = 6;

    private const int LongestCountedLength = 5;
    private const int LongestToken = 64;

    private readonly List<Piece> pieces;
    private readonly AmbiguityClasses lexicon;
    private readonly string[] forms;
    private readonly string[] shapes;

    public JointFeatures(List<Piece> pieces, AmbiguityClasses lexicon)
    {
        this.pieces = pieces;
        this.lexicon = lexicon;
        string[] normal = [.. pieces.Select(static piece => WordForm.Normalize(piece.Text))];
        forms = Array.ConvertAll(normal, WordForm.Simplify);
        shapes = Array.ConvertAll(normal, WordForm.Shape);
    }

    /// <summary>
    /// Whether piece <paramref name="next"/> could belong to the token that starts at <paramref name="first"/>.
    /// </summary>
    public bool MayJoin(int first, int next)
    {
        if (pieces[next - 1].IsWhole || pieces[next].IsWhole || pieces[next].End - pieces[first].Start > LongestToken)
        {
            return false;
        }

        // Some treebanks have tokens with spaces, such as "20 000".
        bool isNumber = char.IsDigit(pieces[next - 1].Text[0]) && char.IsDigit(pieces[next].Text[0]);
        return !HasSpaceBefore(next) || isNumber || Across(first, next) > 0;
    }

    public void Describe(int first, int next, FeatureList features)
    {
        int last = next - 1;
        string token = Span(first, last);
        int end = EndOfRun(next);
        Atom space = Atom.Of(HasSpaceBefore(next));
        Atom pair = Shape(last) & Shape(next) & space;
        Atom across = Number(Across(first, next));
        Atom known = Atom.Of(lexicon.Knows(token)) & Atom.Of(lexicon.Knows(Span(next, end)));
        Atom ends = Atom.Of(HasSpaceBefore(next + 1));

        features.Clear();
        features.Add(
            pair,
            pair & Shape(last - 1),
            pair & Shape(next + 1) & ends,
            pair & across,
            pair & known,
            across & known
        );
        features.Add(
            Form(last) & Shape(next) & space,
            Shape(last) & Form(next) & space,
            Form(last) & Form(next) & space,
            Form(last - 1) & Form(last) & Shape(next),
            Form(next) & Form(next + 1) & ends,
            (Atom)token & Form(next)
        );
        features.Add(
            pair & Length(last) & Length(next),
            pair & Length(last - 1) & Number(last - first),
            pair & Shape(next + 1) & ends & Length(last),
            pair & Shape(last - 1) & Shape(next + 1) & ends,
            pair & Number(last - first) & Atom.Of(HasSpaceBefore(first)),
            pair & Shape(next + 1) & Shape(next + 2) & ends
        );
        features.Add(
            pair & lexicon[token],
            pair & lexicon[Span(next, end)],
            pair & Usual(next + 1) & ends,
            pair & Usual(last - 1),
            pair & lexicon[token] & Shape(next + 1) & ends,
            pair & (Atom)WordForm.Suffix(token, 2)
        );
        features.Add(
            Form(last - 1) & Form(last) & Form(next),
            Form(last) & Form(next) & Form(next + 1),
            pair & Form(next + 1),
            pair & Form(last - 1),
            pair & Number(LongestKnownFrom(next)) & across,
            pair & (Atom)Span(next, end)
        );
    }

    private static Atom Number(int value) => new((uint)Math.Min(value, LongestCountedLength));

    private bool IsPiece(int piece) => piece >= 0 && piece < pieces.Count;

    private bool HasSpaceBefore(int piece) =>
        piece == 0 || !IsPiece(piece) || pieces[piece].Start > pieces[piece - 1].End;

    private Atom Form(int piece) => IsPiece(piece) ? forms[piece] : Atom.Edge;

    private Atom Shape(int piece) => IsPiece(piece) ? shapes[piece] : Atom.Edge;

    private Atom Usual(int piece) => IsPiece(piece) ? lexicon[forms[piece]] : Atom.Edge;

    private Atom Length(int piece) => Number(IsPiece(piece) ? pieces[piece].Text.Length : 0);

    private string Span(int first, int last)
    {
        var text = new StringBuilder(forms[first]);
        for (int piece = first + 1; piece <= last; piece++)
        {
            text.Append(HasSpaceBefore(piece) ? " " : string.Empty).Append(forms[piece]);
        }

        return text.ToString();
    }

    /// <summary>The last piece with a letter or digit before the next space, as far as the reach goes.</summary>
    private int EndOfRun(int from)
    {
        int end = from;
        for (int piece = from + 1; piece < from + Reach && !HasSpaceBefore(piece); piece++)
        {
            end = Characters.IsWordPart(pieces[piece].Text[0]) ? piece : end;
        }

        return end;
    }

    /// <summary>How many more pieces the longest known word takes that the token so far starts.</summary>
    private int Across(int first, int next)
    {
        string text = Span(first, next - 1);
        int longest = 0;
        for (int piece = next; piece < next + Reach && IsPiece(piece); piece++)
        {
            text += (HasSpaceBefore(piece) ? " " : string.Empty) + forms[piece];
            longest = lexicon.Knows(text) ? piece - next + 1 : longest;
        }

        return longest;
    }

    private int LongestKnownFrom(int piece) => 1 + Across(piece, piece + 1);
}
