using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Reads the activations and phi tables, with their rows in any order, and checks that they belong together.
/// </summary>
internal sealed class ListedResults
{
    private readonly IdTable _users = new();
    private readonly Dictionary<string, (ListedStory Story, Dictionary<string, int> Places)> _stories = [];
    private (ListedStory Story, Dictionary<string, int> Places) _last;
    private int _lastPlace;

    public ListedResults(Action<Table, IRowSink> read, CascadeOptions options)
    {
        read(ResultTables.Activations, new Sink(AddVoter));
        foreach (var (story, places) in _stories.Values)
        {
            story.PutInOrder(options);
            foreach (var (place, voter) in story.Voters.Index())
            {
                if (!places.TryAdd(voter.Id, place) || (place > 0 && story.Voters[place - 1].Order == voter.Order))
                {
                    throw Fault("activations", story.Id, voter.Id, "repeats a user or an order");
                }
            }
        }

        read(ResultTables.Phi, new Sink(AddComponent));
        Stories = [.. _stories.Values.Select(entry => entry.Story).OrderBy(story => story.Id, StringComparer.Ordinal)];
        Array.ForEach(Stories, CheckVectors);
    }

    public ListedStory[] Stories { get; }

    public int Users => _users.Count;

    private static InputException Fault(string table, string story, string user, string fault) =>
        new($"In the {table} table, user '{user}' of story '{story}' {fault}.");

    private static void CheckVectors(ListedStory story)
    {
        foreach (var (voter, all) in story.Voters.Zip(story.Vectors))
        {
            Span<ListedComponent> vector = all.AsSpan(0, voter.Components);
            if (!Ascends(vector))
            {
                vector.Sort((left, right) => left.Seed - right.Seed);
            }

            if (vector.Length != voter.CascadeCount || !Ascends(vector))
            {
                throw Fault("phi", story.Id, voter.Id,
                    $"needs a row for each of {voter.CascadeCount} seeds, and has {vector.Length} rows");
            }
        }
    }

    private static bool Ascends(ReadOnlySpan<ListedComponent> vector)
    {
        int slot = 1;
        while (slot < vector.Length && vector[slot - 1].Seed < vector[slot].Seed)
        {
            slot++;
        }

        return slot >= vector.Length;
    }

    private void AddVoter(ReadOnlySpan<Cell> row)
    {
        string storyId = VoterColumns.Story.In(row).Text;
        if (!_stories.TryGetValue(storyId, out var entry))
        {
            _stories[storyId] = entry = (new ListedStory(storyId), []);
        }

        int user = _users.Add(VoterColumns.User.In(row).Text);
        entry.Story.Voters.Add(new ListedVoter
        {
            Id = _users[user],
            User = user,
            Order = VoterColumns.Order.Count(row),
            At = VoterColumns.At.Optional(row) is { IsEmpty: false } at ? at.Whole : null,
            Delay = VoterColumns.Delay.Optional(row) is { IsEmpty: false } delay ? delay.Real : null,
            Tier = VoterColumns.Tier.Count(row),
            Depth = VoterColumns.Depth.Count(row),
            InDegree = VoterColumns.InDegree.Count(row),
            OutDegree = VoterColumns.OutDegree.Count(row),
            CascadeCount = VoterColumns.CascadeCount.Count(row, least: 1),
        });
    }

    private void AddComponent(ReadOnlySpan<Cell> row)
    {
        string storyId = PhiColumns.Story.In(row).Text, userId = PhiColumns.User.In(row).Text;
        string seedId = PhiColumns.Seed.In(row).Text;
        if (!FindVoter(storyId, userId) || !_last.Places.TryGetValue(seedId, out int seed))
        {
            throw Fault("phi", storyId, userId, $"or its seed '{seedId}' has no row in the activations table");
        }

        Cell phi = PhiColumns.Phi.Optional(row), length = PhiColumns.Length.Optional(row);
        double log10 = phi.IsEmpty ? PhiColumns.Log10Phi.In(row).Real : 0;
        if (Math.Abs(log10) is not < 1e9
            || (!phi.IsEmpty && phi.Real is not (> 0 and <= double.MaxValue))
            || length.Real is not (>= 0 and <= double.MaxValue))
        {
            throw Fault("phi", storyId, userId, "has a phi or a length that is out of range");
        }

        _last.Story.AllowFor(log10);
        _last.Story.Add(
            _lastPlace, ListedComponent.Of(seed, phi.IsEmpty ? WideDouble.FromLog10(log10) : phi.Real, length.Real));
    }

    /// <summary>A voter's rows mostly come together, and then need no look-up.</summary>
    private bool FindVoter(string storyId, string userId) =>
        (_last.Story?.Id == storyId && _last.Story.Voters[_lastPlace].Id == userId)
        || (_stories.TryGetValue(storyId, out _last) && _last.Places.TryGetValue(userId, out _lastPlace));

    private sealed class Sink(Action<ReadOnlySpan<Cell>> take) : IRowSink
    {
        public void Add(ReadOnlySpan<Cell> row) => take(row);
    }

    private static class VoterColumns
    {
        public static readonly ListedColumn Story = Of("storyId"), User = Of("userId"), Order = Of("order"),
            At = Of("at"), Delay = Of("delay"), Tier = Of("tier"), Depth = Of("depth"), InDegree = Of("inDegree"),
            OutDegree = Of("outDegree"), CascadeCount = Of("cascadeCount");

        private static ListedColumn Of(string name) => new(ResultTables.Activations, name);
    }

    private static class PhiColumns
    {
        public static readonly ListedColumn Story = Of("storyId"), User = Of("userId"), Seed = Of("seedId"),
            Phi = Of("phi"), Log10Phi = Of("log10Phi"), Length = Of("length");

        private static ListedColumn Of(string name) => new(ResultTables.Phi, name);
    }
}
