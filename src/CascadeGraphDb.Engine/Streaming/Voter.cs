namespace CascadeGraphDb.Engine;

/// <summary>A vote that a live story holds.</summary>
/// <param name="Id">The user's id.</param>
/// <param name="User">The user's number in the network, or <see cref="Stranger"/>.</param>
/// <param name="At">The time of the vote.</param>
internal record struct Voter(string Id, int User, long At)
{
    /// <summary>A user whom no link names.</summary>
    public const int Stranger = -1;

    /// <summary>Null for a seed until a fan follows it. Most voters stay so, and cost only this struct.</summary>
    public LiveMember? Member { get; set; }

    /// <summary>The id that the vote names, or null where there is none or stated parents are ignored.</summary>
    public string? Parent { get; init; }

    /// <summary>Whether the stated parents of tied voters lead back to this one.</summary>
    public bool IsOnCycle { get; set; }

    public static int ByTimeAndId(Voter left, Voter right) =>
        left.At != right.At ? left.At.CompareTo(right.At) : string.CompareOrdinal(left.Id, right.Id);
}

/// <summary>What a voter passes on to its fans, and what was reported of it.</summary>
internal sealed class LiveMember(Arrival arrival, Row row)
{
    public Arrival Arrival { get; } = arrival;

    public Row Row { get; set; } = row;

    public int Tier { get; init; }

    public int InDegree { get; init; }

    /// <summary>The place of the dominant parent.</summary>
    public int DominantParent { get; init; }
}
