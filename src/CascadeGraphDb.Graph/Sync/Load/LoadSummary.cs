namespace CascadeGraphDb.Graph;

/// <summary>What a load changed. Loading the same network again gives all zeros.</summary>
/// <param name="VotesAdded">Votes that the graph did not have.</param>
/// <param name="VotesMoved">Votes that it had with a later time.</param>
/// <param name="LinksAdded">Links that it did not have.</param>
/// <param name="LinksUpdated">Links that got an earlier date or another alpha.</param>
public sealed record LoadSummary(long VotesAdded, long VotesMoved, long LinksAdded, long LinksUpdated);
