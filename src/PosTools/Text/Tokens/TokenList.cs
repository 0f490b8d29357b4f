using System.Collections.ObjectModel;

namespace PosTools.Text.Tokens;

/// <summary>Tokens that print as their words, which is what a CSV file or a table shows of a list.</summary>
internal sealed class TokenList(Token[] tokens) : ReadOnlyCollection<Token>(tokens)
{
    public override string ToString() => string.Join(" ", this.Select(static token => token.Text));
}
