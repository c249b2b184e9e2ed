using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

/// <summary>Tells Cypher that the engine lacks from Cypher that is wrong, so that no one hunts for a slip.</summary>
internal static class EngineLimits
{
    private const string Limit = "a limit of the embedded engine, and Neo4j runs it";
    private const string SyntaxError = "42001";

    /// <summary>By what the engine's message says.</summary>
    private static readonly (string Pattern, string Advice)[] Refusals =
    [
        ("Function 'round' takes 1 argument, got [23]", "Write round(x * 100) / 100.0."),
        (@"Aggregate function '\w+' cannot be used here", "Name the aggregate in a WITH first."),
        ("is not a map value, a node or an edge", "Name the value in a WITH first."),
        ("Expected integer literal or parameter for SKIP/LIMIT", "Give a number or a parameter."),
        ("expected a node for node, found null", "Filter out the nulls before DELETE."),
        ("Expected node ID in source column", "Move the subquery's pattern into a MATCH."),
        (@"Undefined variable '[^']*\$", "Name the expression in a WITH before grouping by it."),
        (@"unknown procedure 'db(ms)?\.(schema\.|index\.|info|ping|components|awaitIndex|prepareFor|stats\.)", ""),
        ("Unknown function '(allReduce|btrim|character_length|cosh|coth?|haversin|isEmpty|isNaN|point|randomUUID|sinh"
            + "|tanh|to(Boolean|Float|Integer|String)(List|OrNull)|valueType|(all)?shortestPaths?)'", ""),
    ];

    /// <summary>By what a statement with a syntax error holds, with a space between its tokens.</summary>
    private static readonly (string Pattern, string Advice)[] Syntax =
    [
        (@"\bduration \. (between|inSeconds|inDays|inMonths) \(", "Write b.epochSeconds - a.epochSeconds."),
        (@"\b(local)?(date|time|datetime) \. truncate \(", "Write date(t), or group by t.year and t.month."),
        (@"\bdatetime \. fromEpoch(Millis)? \(", "Write datetime({epochSeconds: n})."),
        (@"\b(local)?(date|time|datetime) \. (realtime|statement|transaction) \(", "Write datetime()."),
        (@"\b(point|vector) \. \w+ (\. \w+ )?\(", ""),
        (@"(\] -|- -)( >)? (\+|\*|\{ [\d,])|MATCH (\w+ = )?\( \(", "Write -[:TYPE*1..3]->."),
        (@"\bCOLLECT \{", "Write [(a)-->(b) | b.id]."),
        (@"\b(SHORTEST \d|(ANY|ALL) SHORTEST)", "Write shortestPath()."),
        (@"MATCH [^=]*\( \w* ?: (!|\w+ [|&])", "Write WHERE n:A OR n:B."),
        (@"MATCH [^=]*\( \w+ (: \w+ )?WHERE\b", "Put the WHERE after the pattern."),
        (@"\} IN (\d+ )?(CONCURRENT )?TRANSACTIONS", "Leave out IN TRANSACTIONS."),
        (@"\| \|", "Join text with +."),
        (@"\bOPTIONAL CALL\b|\bIS (NOT )?: :|\bUSING (INDEX|SCAN|JOIN)\b", ""),
        (@"^(CYPHER|USE|SHOW) |\bFINISH$|\bOFFSET \d", ""),
    ];

    /// <summary>The error with a line about the limit, or null where the statement is simply wrong.</summary>
    public static GraphException? Explain(GraphException error, StatementText text)
    {
        if (error.Fault != GraphFault.Rejected)
        {
            return null;
        }

        bool isSyntax = error.Code == SyntaxError;
        string? advice = isSyntax ? Find(Syntax, text.Outline()) : Find(Refusals, error.Message);
        bool mayBeValid = isSyntax || Regex.IsMatch(error.Message, "unsupported|not supported|Internal error");
        string? note = advice is not null ? $"This is {Limit}. {advice}".TrimEnd()
            : mayBeValid ? $"If this is valid Cypher, it is {Limit}."
            : null;
        return note is null ? null : new GraphException(error.Fault, $"{error.Message.TrimEnd()}\n{note}", error.Code);
    }

    private static string? Find((string Pattern, string Advice)[] limits, string text) =>
        Array.Find(limits, limit => Regex.IsMatch(text, limit.Pattern, RegexOptions.IgnoreCase)).Advice;
}
