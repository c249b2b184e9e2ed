using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>
/// What turns a story's stored results into its new ones. It starts as "add everything", is told of each stored node,
/// and is then completed.
/// </summary>
internal sealed class StoryChange(StoryResult result, string fingerprint, Claim claim, ResultSettings settings)
{
    private readonly HashSet<int> _relinked = [];
    private readonly HashSet<int> _withoutUser = [];
    private readonly List<int> _replaceable = [];
    private int[] _places = [];

    public StoryResult Result => result;

    public string StoryId => result.Story.StoryId;

    public string Fingerprint => fingerprint;

    public NodeEdits<Activation> Activations { get; } =
        new(ResultTables.Activations, result.Activations, activation => activation.UserId);

    public NodeEdits<Cascade> Cascades { get; } =
        new(ResultTables.Cascades, result.Cascades, cascade => cascade.SeedId);

    /// <summary>The nodes that are added or changed.</summary>
    public int Written => _places.Length + Cascades.Written.Count();

    /// <summary>Whether the story has no result nodes yet.</summary>
    public bool IsFirst => claim.Results == 0;

    public bool IsUpgrade => settings.IsOutdated(claim.Fingerprint);

    /// <summary>Findings follow from the inputs, so a new results version alone does not outdate them.</summary>
    public bool KeepsFindings => IsUpgrade && ResultSettings.HaveSameInputs(claim.Fingerprint, fingerprint);

    /// <summary>The phi components that are copied onto nodes that stay, all in one transaction.</summary>
    public long CopiedComponents => Activations.Written
        .Where(member => Activations[member] == Edit.Overwrite)
        .Sum(member => (long)result.Activations[member].Vector.Count);

    /// <summary>Tells it what the cells of a matched activation do not show.</summary>
    /// <param name="member">Its index in the new results.</param>
    /// <param name="hasSameVector">Whether its vector is the new one.</param>
    /// <param name="parents">The users whose activations have an <c>INFLUENCED</c> edge to it.</param>
    /// <param name="hasUser">Whether it has its one <c>ACTIVATED_AS</c>.</param>
    /// <param name="isAnnotated">Whether someone has put anything of their own on it.</param>
    public void Note(int member, bool hasSameVector, IReadOnlyList<string> parents, bool hasUser, bool isAnnotated)
    {
        if (!hasSameVector)
        {
            Activations.Raise(member, Edit.Overwrite);
            if (!isAnnotated && !result.Activations[member].IsSeed)
            {
                _replaceable.Add(member);
            }
        }

        string[] wanted = result.InfluencerIds(member, settings.Influence);
        bool hasSameParents = parents.SequenceEqual(wanted)
            || parents.Order(StringComparer.Ordinal).SequenceEqual(wanted.Order(StringComparer.Ordinal));
        if (!hasUser || !hasSameParents)
        {
            _relinked.Add(member);
        }

        if (!hasUser)
        {
            _withoutUser.Add(member);
        }
    }

    /// <summary>Adds what the edits imply.</summary>
    /// <param name="mostCopied">
    /// Beyond this many components, activations with new vectors are replaced by new nodes, which a transaction need
    /// only relabel. Those that hold anything of a user's still stay.
    /// </param>
    public StoryChange Complete(long mostCopied)
    {
        if (CopiedComponents > mostCopied)
        {
            _replaceable.ForEach(Activations.Replace);
        }

        // A relationship is made between two of the nodes that are sent, so both ends must be among them.
        for (int member = 0; member < result.Activations.Count; member++)
        {
            ReadOnlySpan<int> parents = result.Influencers(member, settings.Influence);
            foreach (int parent in parents)
            {
                if (Activations[parent] == Edit.Add && Activations[member] != Edit.Add)
                {
                    _relinked.Add(member);
                }
            }

            if (IsLinkedAfresh(member))
            {
                Activations.Raise(member, Edit.Amend);
                foreach (int parent in parents)
                {
                    Activations.Raise(parent, Edit.Amend);
                }
            }
        }

        CompleteCascades();
        _places = [.. Activations.Written];
        return this;
    }

    /// <summary>Whether an activation gets its incoming relationships made.</summary>
    public bool IsLinkedAfresh(int member) => Activations[member] == Edit.Add || _relinked.Contains(member);

    public ReadOnlySpan<int> ParentsOf(int member) => result.Influencers(member, settings.Influence);

    /// <summary>An activation's place among those that are written.</summary>
    public int PlaceOf(int member) => _places.AsSpan().BinarySearch(member);

    private void CompleteCascades()
    {
        foreach (var (index, cascade) in result.Cascades.Index())
        {
            if (Cascades[index] == Edit.Add)
            {
                Activations.Raise(cascade.Seed, Edit.Amend);
            }
            else if (Activations[cascade.Seed] == Edit.Add)
            {
                Cascades.Replace(index);
            }
            else if (_withoutUser.Contains(cascade.Seed))
            {
                // A user who was deleted and made again has lost the totals too, and writing the cascade sums them.
                Cascades.Raise(index, Edit.Overwrite);
            }
        }
    }
}
