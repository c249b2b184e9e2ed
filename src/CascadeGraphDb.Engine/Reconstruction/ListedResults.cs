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
        read(ResultTables.Activations, new NamedRows(ResultTables.Activations, AddVoter));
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

        read(ResultTables.Phi, new NamedRows(ResultTables.Phi, AddComponent));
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

    private void AddVoter(NamedRow row)
    {
        string storyId = row["storyId"].Text;
        if (!_stories.TryGetValue(storyId, out var entry))
        {
            _stories[storyId] = entry = (new ListedStory(storyId), []);
        }

        int user = _users.Add(row["userId"].Text);
        entry.Story.Voters.Add(new ListedVoter
        {
            Id = _users[user],
            User = user,
            Order = row.Count("order"),
            At = row.Optional("at") is { IsEmpty: false } at ? at.Whole : null,
            Delay = row.Optional("delay") is { IsEmpty: false } delay ? delay.Real : null,
            Tier = row.Count("tier"),
            Depth = row.Count("depth"),
            InDegree = row.Count("inDegree"),
            OutDegree = row.Count("outDegree"),
            CascadeCount = row.Count("cascadeCount", least: 1),
        });
    }

    private void AddComponent(NamedRow row)
    {
        var (storyId, userId, seedId) = (row["storyId"].Text, row["userId"].Text, row["seedId"].Text);
        if (!FindVoter(storyId, userId) || !_last.Places.TryGetValue(seedId, out int seed))
        {
            throw Fault("phi", storyId, userId, $"or its seed '{seedId}' has no row in the activations table");
        }

        Cell phi = row.Optional("phi"), length = row.Optional("length");
        double log10 = phi.IsEmpty ? row["log10Phi"].Real : 0;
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
}
