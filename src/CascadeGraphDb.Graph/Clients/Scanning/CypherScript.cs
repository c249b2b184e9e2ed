namespace CascadeGraphDb.Graph;

/// <summary>Cypher as a file holds it: statements with semicolons between them.</summary>
public static class CypherScript
{
    /// <summary>The statements, each of which a database takes in a request of its own.</summary>
    public static IReadOnlyList<string> Split(string script)
    {
        List<string> statements = [];
        int? start = null;
        int end = 0;
        foreach (CypherToken token in CypherTokens.Read(script).Append(new(TokenKind.Symbol, ";", 0, 0)))
        {
            if (!token.Is(";"))
            {
                (start, end) = (start ?? token.Start, token.End);
            }
            else if (start is { } first)
            {
                statements.Add(script[first..end]);
                start = null;
            }
        }

        return statements;
    }
}
