namespace CascadeGraphDb.Graph;

/// <summary>What a load does to a relationship, as its summary counts it.</summary>
internal enum EdgeEffect
{
    Added,
    Updated,
    Corrected,
    Removed,
}

/// <summary>A change to a relationship that the graph has.</summary>
/// <param name="Effect">What it counts as.</param>
/// <param name="Statement">The statement under <c>sync/load</c> that makes it.</param>
/// <param name="Row">Its row for that statement.</param>
internal sealed record EdgeChange(EdgeEffect Effect, string Statement, Values Row);
