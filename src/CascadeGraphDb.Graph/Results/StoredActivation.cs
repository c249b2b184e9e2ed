using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>One user's part in a story's cascades, as the graph holds it.</summary>
public sealed class StoredActivation
{
    internal StoredActivation(Cell[] cells, PhiComponent[] vector) => (Cells, Vector) = (cells, vector);

    // begin generated: activations

    /// <summary>The story.</summary>
    public string StoryId => Cells[0].Text;

    /// <summary>The voter.</summary>
    public string UserId => Cells[1].Text;

    /// <summary>The voter's place among all the story's voters, from 1.</summary>
    public long Order => Cells[2].Whole;

    /// <summary>The time of the vote.</summary>
    public DateTime At => Instant.ToDateTime(Cells[3].Whole);

    /// <summary>The story reached this voter through no other.</summary>
    public bool IsSeed => Cells[4].Flag;

    /// <summary>0 for seeds. Others share a number when the story reached them alike.</summary>
    public long Tier => Cells[5].Whole;

    /// <summary>The longest path from any seed.</summary>
    public long Depth => Cells[6].Whole;

    /// <summary>The voters who passed the story to this one.</summary>
    public long InDegree => Cells[7].Whole;

    /// <summary>The voters to whom this one passed it.</summary>
    public long OutDegree => Cells[8].Whole;

    /// <summary>The seeds that reach the voter.</summary>
    public long CascadeCount => Cells[9].Whole;

    /// <summary>How strongly they do, added up: the sum of the phi vector.</summary>
    public double? Phi => Cells[10].IsEmpty ? null : Cells[10].Real;

    /// <summary>The logarithm of phi.</summary>
    public double? Log10Phi => Cells[11].IsEmpty ? null : Cells[11].Real;

    /// <summary>The seed with the largest share of phi.</summary>
    public string DominantSeed => Cells[12].Text;

    /// <summary>The seconds since the dominant parent's vote; none for a seed.</summary>
    public double? Delay => Cells[13].IsEmpty ? null : Cells[13].Real;
    // end generated

    /// <summary>A component for each cascade that the voter is in, in the order of their seeds.</summary>
    public IReadOnlyList<PhiComponent> Vector { get; }

    internal Cell[] Cells { get; }
}
