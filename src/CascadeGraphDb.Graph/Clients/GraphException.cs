namespace CascadeGraphDb.Graph;

/// <summary>Why a statement failed, which decides what is done about it.</summary>
public enum GraphFault
{
    /// <summary>The database refused this statement, and would again.</summary>
    Rejected,

    /// <summary>No answer came, so the statement may or may not have been committed. It is retried.</summary>
    Unavailable,

    /// <summary>It was rolled back for a passing reason, such as a deadlock. It is retried.</summary>
    Transient,

    /// <summary>It was too large. Half of it may pass.</summary>
    OutOfMemory,

    /// <summary>Nothing will run until someone acts: a wrong password, a missing Node, a full database.</summary>
    Blocked,

    /// <summary>Another worker holds the lease.</summary>
    LeaseHeld,
}

/// <summary>The graph could not do what was asked. The message is fit to show, and holds no password.</summary>
/// <param name="fault">The kind of failure.</param>
/// <param name="message">What happened and, where that is known, what to do.</param>
/// <param name="code">The database's own status code, if it gave one.</param>
public sealed class GraphException(GraphFault fault, string message, string? code = null) : Exception(message)
{
    /// <summary>The kind of failure.</summary>
    public GraphFault Fault { get; } = fault;

    /// <summary>The database's own status code, if it gave one.</summary>
    public string? Code { get; } = code;

    /// <summary>Whether the statement ran out of time. It is tried once more at most; less work may pass.</summary>
    public bool IsTimeout { get; init; }

    /// <summary>Classifies an error by its Neo4j status code. The HTTP status says too little.</summary>
    public static GraphException FromStatus(string code, string message)
    {
        if (code.Contains(".TransactionTimedOut", StringComparison.Ordinal))
        {
            return new GraphException(GraphFault.Transient, message, code) { IsTimeout = true };
        }

        var (fault, text) = code[(code.LastIndexOf('.') + 1)..] switch
        {
            "Unauthorized" => (GraphFault.Blocked,
                "Neo4j refused the user name or password. "
                + "Check Neo4jServer.UserName and Neo4jServer.Password."),
            "AuthenticationRateLimit" => (GraphFault.Blocked,
                "Neo4j has locked the account after several wrong passwords. Check the password, and wait 5 seconds."),
            "CredentialsExpired" => (GraphFault.Blocked,
                "The Neo4j password must be changed before it can be used. "
                + "Change it in Neo4j Browser or cypher-shell."),
            "DatabaseNotFound" => (GraphFault.Blocked, $"{message.TrimEnd('.')}. Check Neo4jServer.Database."),
            "TransactionHookFailed" => (GraphFault.Blocked, message.Contains("size limit", StringComparison.Ordinal)
                ? $"The database is full. {message.TrimEnd('.')}. "
                    + "What was written stays, and a later run goes on from there."
                : $"The database refused to commit, as one that is full or has a failing trigger does: {message}"),
            "MemoryPoolOutOfMemoryError" or "OutOfMemoryError"
                or "TransactionMemoryLimit" or "TransactionOutOfMemoryError" =>
                (GraphFault.OutOfMemory, $"The database ran out of memory: {message}"),

            // These are called the client's errors, but come of a new leader, a restart, or another worker's deleting.
            "NotALeader" or "ForbiddenOnReadOnlyDatabase" or "Terminated" or "LockClientStopped" or "EntityNotFound" =>
                (GraphFault.Transient, message),
            _ when code.StartsWith("Neo.ClientError.Security.", StringComparison.Ordinal) =>
                (GraphFault.Blocked, message),
            _ when code.StartsWith("Neo.TransientError.", StringComparison.Ordinal) => (GraphFault.Transient, message),
            _ => (GraphFault.Rejected, message),
        };
        return new GraphException(fault, text, code);
    }
}
