namespace CascadeGraphDb.Graph;

/// <summary>What a load changed, and what it passed over. Loading the same network again changes nothing.</summary>
/// <param name="VotesAdded">Votes that the graph did not have.</param>
/// <param name="VotesMoved">Votes that it had with a later time.</param>
/// <param name="LinksAdded">Links that it did not have.</param>
/// <param name="LinksUpdated">Links that got another date or alpha.</param>
public sealed record LoadSummary(long VotesAdded, long VotesMoved, long LinksAdded, long LinksUpdated)
{
    /// <summary>Votes that got another parent or, with <see cref="LoadOptions.Replace"/>, a later time.</summary>
    public long VotesCorrected { get; init; }

    /// <summary>Votes that <see cref="LoadOptions.Replace"/> removed.</summary>
    public long VotesRemoved { get; init; }

    /// <summary>Users who were passed over, with their votes and links, because they have been forgotten.</summary>
    public int ForgottenUsers { get; init; }

    /// <summary>Stories that were passed over because of <see cref="LoadOptions.ExpiredBefore"/>.</summary>
    public int StoriesExpired { get; init; }
}
