namespace CascadeGraphDb.Graph;

/// <summary>A statement's tokens by their places, with an empty one before and after them.</summary>
internal sealed class StatementText(string cypher)
{
    private readonly List<CypherToken> _tokens = CypherTokens.Read(cypher);

    public string Cypher => cypher;

    public IEnumerable<int> Places => Enumerable.Range(0, _tokens.Count);

    public CypherToken this[int at] => at >= 0 && at < _tokens.Count ? _tokens[at] : new(TokenKind.Comment, "", 0, 0);

    /// <summary>The text from one token to another, both included.</summary>
    public string Between(int first, int last) => cypher[this[first].Start..this[last].End];

    /// <summary>The same with one space between tokens, and nothing inside quotes.</summary>
    public string Outline(int first = 0, int last = int.MaxValue) => string.Join(
        ' ', _tokens.Take(first..last).Append(this[last]).Select(x => x.Kind == TokenKind.Text ? "''" : x.Text)).Trim();

    /// <summary>
    /// The places from a token onwards (step 1) or backwards (-1) that are inside the same brackets as it, and not in
    /// any deeper ones. The last is that of the enclosing bracket, if there is one.
    /// </summary>
    public IEnumerable<int> Level(int from, int step)
    {
        for (int at = from, depth = 0; at >= 0 && at < _tokens.Count && depth >= 0; at += step)
        {
            if (depth == 0)
            {
                yield return at;
            }

            depth += step * this[at] switch
            {
                { Kind: TokenKind.Symbol, Text: "(" or "[" or "{" } => 1,
                { Kind: TokenKind.Symbol, Text: ")" or "]" or "}" } => -1,
                _ => 0,
            };
        }
    }
}
