using System.Buffers;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Refuses all but reading the graph. A database's read mode is no sandbox: it still fetches files and addresses, ends
/// others' transactions and runs procedures. Whatever two engines might read differently is refused too.
/// </summary>
internal static partial class ReadOnlyGuard
{
    private static readonly HashSet<string> Clauses = Words(
        "CREATE INSERT MERGE SET REMOVE DELETE FOREACH DROP LOAD TERMINATE USE "
        + "ALTER RENAME GRANT DENY REVOKE ENABLE DEALLOCATE REALLOCATE");

    private static readonly HashSet<string> Listings =
        Words("INDEX INDEXES CONSTRAINT CONSTRAINTS FUNCTION FUNCTIONS PROCEDURE PROCEDURES");

    private static readonly HashSet<string> Procedures = Words(
        "db.labels db.relationshipTypes db.propertyKeys db.info db.ping dbms.components "
        + "db.schema.visualization db.schema.nodeTypeProperties db.schema.relTypeProperties "
        + "db.index.fulltext.queryNodes db.index.fulltext.queryRelationships "
        + "db.index.vector.queryNodes db.index.vector.queryRelationships");

    /// <summary>Cypher's own. A plugin's function may run a statement that is given to it as text.</summary>
    private static readonly HashSet<string> FunctionFamilies =
        Words("date datetime localdatetime localtime time duration point vector coll string");

    /// <summary>Letters that become plain ones in another case, and so could spell a keyword.</summary>
    private static readonly SearchValues<char> FoldingToAscii = SearchValues.Create("ıİſ\u212Aßﬅﬆ");

    /// <exception cref="GraphException">The statement might do more than read.</exception>
    public static void Check(string statement)
    {
        List<CypherToken> tokens = CypherTokens.Read(statement);
        string? refused = FindEscape(statement) ?? FindAmbiguity(statement)
            ?? tokens.Select((_, at) => FindAction(tokens, at)).OfType<string>().FirstOrDefault();
        if (refused is not null)
        {
            throw new GraphException(GraphFault.Rejected, $"A read-only query cannot have {refused}.");
        }
    }

    private static string? FindEscape(string statement) => StructuralEscape().Match(statement) is { Success: true } bad
        ? $"the escape {bad.Value}, which Neo4j expands even outside text. Pass that text as a parameter"
        : null;

    private static string? FindAmbiguity(string statement) =>
        CypherTokens.ReadWithComments(statement).Select(token => token switch
        {
            { Kind: TokenKind.Symbol, Text: "'" or "\"" or "`" } => "a quote that is never closed",
            { Kind: TokenKind.Symbol, Text: ['\\' or < ' ' or > '~'] } =>
                $"the character U+{(int)token.Text[0]:X4} outside quotes",
            { Kind: TokenKind.Word } when token.Text.AsSpan().ContainsAny(FoldingToAscii) =>
                $"the name {token.Text} without backticks",
            { Kind: TokenKind.QuotedName or TokenKind.Parameter } when token.Text.Contains('\\') =>
                "a backslash in a name",
            { Kind: TokenKind.Number } when statement.AsSpan(token.End) is [var next, ..] && char.IsLetter(next) =>
                "a letter straight after a number",
            { Kind: TokenKind.Comment } when statement.AsSpan(token.End) is ['\r', not '\n', ..] =>
                "a comment that ends in a bare carriage return",
            _ => null,
        }).OfType<string>().FirstOrDefault();

    private static string? FindAction(List<CypherToken> tokens, int at)
    {
        var (token, next) = (tokens[at], tokens.ElementAtOrDefault(at + 1));
        if (!token.IsName || IsPropertyOrLabel(tokens, at))
        {
            return FindFunction(tokens, at);
        }

        if (token.Is("CALL") && next.IsName)
        {
            string procedure = DottedName(tokens, at + 1, out _);
            return Procedures.Contains(procedure)
                ? null
                : $"the procedure {procedure}, only those that list the schema or search an index";
        }

        // A keyword is a clause only where something that it could act on follows. Elsewhere it is a variable.
        bool isRefused = token.Kind == TokenKind.Word && Clauses.Contains(token.Text) && (next.IsName || next.Is("("))
            || (token.Is("SHOW") && next.IsName && !Listings.Contains(next.Text))
            || ((token.Is("START") || token.Is("STOP")) && (next.Is("DATABASE") || next.Is("TRANSACTION")));
        bool namesTwoWords = token.Is("LOAD") || token.Is("TERMINATE") || token.Is("SHOW");
        return isRefused
            ? (namesTwoWords ? $"{token.Text} {next.Text}" : token.Text).ToUpperInvariant()
            : FindFunction(tokens, at);
    }

    private static string? FindFunction(List<CypherToken> tokens, int at)
    {
        bool startsName = tokens[at].IsName && !(at > 1 && tokens[at - 1].Is(".") && tokens[at - 2].IsName);
        if (!startsName)
        {
            return null;
        }

        string name = DottedName(tokens, at, out int end);
        return name.Split('.') is [var family, _, ..] && tokens.ElementAtOrDefault(end).Is("(")
            && !FunctionFamilies.Contains(family) && !Procedures.Contains(name)
            ? $"the function {name}, only Cypher's own"
            : null;
    }

    /// <summary>No clause starts after a colon, or after the dot of a property. That of <c>1.</c> is not one.</summary>
    private static bool IsPropertyOrLabel(List<CypherToken> tokens, int at) =>
        at > 1 && (tokens[at - 1].Is(":") || (tokens[at - 1].Is(".") && tokens[at - 2].IsName));

    private static string DottedName(List<CypherToken> tokens, int start, out int end)
    {
        end = start + 1;
        while (end + 1 < tokens.Count && tokens[end].Is(".") && tokens[end + 1].IsName)
        {
            end += 2;
        }

        return string.Concat(tokens[start..end].Select(token => token.Text));
    }

    private static HashSet<string> Words(string list) => new(list.Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>An escape of a quote, a backslash, a line end or a part of a comment's marks.</summary>
    [GeneratedRegex(@"\\u+(0000)?00(22|27|60|5C|0A|0D|2A|2F)", RegexOptions.IgnoreCase)]
    private static partial Regex StructuralEscape();
}
