using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

internal enum TokenKind
{
    Comment,
    Text,
    QuotedName,
    Parameter,
    Number,
    Word,
    Symbol,
}

/// <summary>A piece of a statement.</summary>
/// <param name="Kind">What it is. A quote that is never closed is a symbol.</param>
/// <param name="Text">It without its quotes or dollar sign. Escapes are left as they were written.</param>
/// <param name="Start">Where it starts in the statement.</param>
/// <param name="End">Where the rest of the statement starts.</param>
internal readonly record struct CypherToken(TokenKind Kind, string Text, int Start, int End)
{
    public bool IsName => Kind is TokenKind.Word or TokenKind.QuotedName;

    /// <summary>Whether it is this keyword, in any case, or this symbol.</summary>
    public bool Is(string text) =>
        Kind is TokenKind.Word or TokenKind.Symbol && Text.Equals(text, StringComparison.OrdinalIgnoreCase);
}

/// <summary>Tells a statement's words from its text and comments. It knows no grammar.</summary>
internal static partial class CypherTokens
{
    private static readonly TokenKind[] Kinds = Enum.GetValues<TokenKind>();

    public static List<CypherToken> Read(string statement) =>
        [.. ReadWithComments(statement).Where(token => token.Kind != TokenKind.Comment)];

    public static IEnumerable<CypherToken> ReadWithComments(string statement) =>
        from match in Token().Matches(statement)
        let kind = Array.Find(Kinds, kind => match.Groups[kind.ToString()].Success)
        select new CypherToken(kind, match.Groups[kind.ToString()].Value, match.Index, match.Index + match.Length);

    [GeneratedRegex(
        """
        (?<Comment> //[^\r\n]* | /\*.*?\*/ )
        | '(?<Text>(?>[^'\\]+|\\.)*)' | "(?<Text>(?>[^"\\]+|\\.)*)"
        | `(?<QuotedName>(?>[^`]+|``)*)`
        | \$(?: (?<Parameter>[0-9]+|[\p{L}_][\p{L}\p{N}_]*) | `(?<Parameter>[^`]*)` )
        | (?<Number> 0x[0-9a-fA-F_]+ | 0o[0-7_]+ | [0-9][0-9_]*(?:\.[0-9][0-9_]*)?(?:[eE][-+]?[0-9]+)? )
        | (?<Word> [\p{L}_][\p{L}\p{N}_]* )
        | (?<Symbol> \S )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Token();
}
