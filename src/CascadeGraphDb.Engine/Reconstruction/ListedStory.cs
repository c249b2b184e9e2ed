namespace CascadeGraphDb.Engine;

/// <summary>One component of a listed voter's vector.</summary>
/// <param name="Seed">The seed's index among the story's voters.</param>
/// <param name="Block">The block of a <see cref="WideDouble"/> in which both values are fractions.</param>
/// <param name="Phi">The entry of C.</param>
/// <param name="Length">The entry of L. It is 0 for a seed, and where the table left it out.</param>
internal readonly record struct ListedComponent(int Seed, int Block, double Phi, double Length)
{
    public static ListedComponent Of(int seed, WideDouble phi, double length)
    {
        var (fraction, block) = phi;
        return new(seed, block, fraction, Math.Min(WideDouble.Unscaled(length, -block), double.MaxValue));
    }

    /// <summary>Its phi as a multiple of another's.</summary>
    public double Over(ListedComponent other) => WideDouble.Unscaled(Phi / other.Phi, Block - other.Block);
}

/// <summary>A member of a story's cascades, as the result tables list it.</summary>
internal sealed class ListedVoter
{
    public required string Id { get; init; }

    /// <summary>The same number in every story.</summary>
    public required int User { get; init; }

    public required int Order { get; init; }

    public required long? At { get; init; }

    /// <summary>The seconds since one of its parents voted, where the table gives them.</summary>
    public required double? Delay { get; init; }

    public required int Tier { get; init; }

    public required int Depth { get; init; }

    public required int InDegree { get; init; }

    public required int OutDegree { get; init; }

    public required int CascadeCount { get; init; }

    /// <summary>The rows of the phi table that have named it.</summary>
    public int Components { get; set; }

    /// <summary>How many of the story's members are sure to have voted strictly earlier.</summary>
    public int SurelyEarlier { get; set; }

    /// <summary>How many of those voted longer ago than a fan link reaches.</summary>
    public int TooEarly { get; set; }

    /// <summary>Whether its parent may be a stated one, whom neither a tie nor the longest delay rules out.</summary>
    public bool MayBeStated { get; set; }
}

/// <summary>One story, as the result tables list it.</summary>
internal sealed class ListedStory(string id)
{
    /// <summary>Thousands of times a sum's rounding error, so that the true parents always fit.</summary>
    private const double Rounding = 1e-12;
    private const double RoundingOfLogarithm = 4e-15;

    public string Id => id;

    public List<ListedVoter> Voters { get; } = [];

    /// <summary>Each voter's <see cref="ListedVoter.User"/>.</summary>
    public int[] Users { get; private set; } = [];

    /// <summary>Each voter's <see cref="ListedVoter.Depth"/>, side by side for the loops over candidates.</summary>
    public int[] Depths { get; private set; } = [];

    /// <summary>Each voter's vector, in ascending order of seed.</summary>
    public ListedComponent[][] Vectors { get; private set; } = [];

    public bool HasTimes { get; private set; }

    /// <summary>Whether the table leaves out an L other than a seed's own.</summary>
    public bool LacksLengths { get; private set; }

    /// <summary>How far a sum may miss its target, as a share of that.</summary>
    public double Tolerance { get; private set; } = Rounding;

    /// <summary>The first fan has only seeds for parents, so its phi is alpha times theirs.</summary>
    public double? Alpha => Voters.FindIndex(voter => voter.InDegree > 0) is >= 0 and var fan
        ? Vectors[fan][0].Over(Vectors[Vectors[fan][0].Seed][0])
        : null;

    public void Add(int voter, ListedComponent component)
    {
        int known = Voters[voter].Components++;
        if (known == Vectors[voter].Length)
        {
            // The count comes from a file, so it is trusted only so far.
            int room = Math.Min(Voters[voter].CascadeCount, Math.Max(1024, 2 * known));
            Array.Resize(ref Vectors[voter], room > known ? room : 2 * known);
        }

        Vectors[voter][known] = component;
        LacksLengths |= component.Length == 0 && component.Seed != voter;
    }

    /// <summary>Allows for a value that was given only as its logarithm.</summary>
    public void AllowFor(double log10) =>
        Tolerance = Math.Max(Tolerance, Rounding + (RoundingOfLogarithm * Math.Abs(log10)));

    /// <summary>Whether one of these voters voted as long before a voter as its delay says, if that is known.</summary>
    public bool FitsDelay(ListedVoter voter, ReadOnlySpan<int> parents)
    {
        if (!HasTimes || voter.Delay is not { } delay)
        {
            return true;
        }

        foreach (int parent in parents)
        {
            if (Math.Abs(Instant.SecondsBetween(Voters[parent].At!.Value, voter.At!.Value) - delay) <= 1e-6 * delay)
            {
                return true;
            }
        }

        return false;
    }

    public void PutInOrder(CascadeOptions options)
    {
        Voters.Sort((left, right) => left.Order.CompareTo(right.Order));
        Users = [.. Voters.Select(voter => voter.User)];
        Depths = [.. Voters.Select(voter => voter.Depth)];
        Vectors = [.. Voters.Select(_ => Array.Empty<ListedComponent>())];
        HasTimes = Voters.TrueForAll(voter => voter.At is not null);
        for (int index = 1; index < Voters.Count; index++)
        {
            // Ties are ordered by id, so even without times an id that falls shows that time has moved on.
            var (previous, voter) = (Voters[index - 1], Voters[index]);
            bool later = HasTimes ? previous.At < voter.At : string.CompareOrdinal(previous.Id, voter.Id) > 0;
            voter.SurelyEarlier = later ? index : previous.SurelyEarlier;
            voter.MayBeStated = voter.InDegree == 1 && (options.Parents != ParentUse.Ignore || voter.Delay == 0);
            voter.TooEarly = previous.TooEarly;
            while (HasTimes && voter.At - Voters[voter.TooEarly].At > options.LongestDelay)
            {
                voter.TooEarly++;
            }
        }
    }
}
