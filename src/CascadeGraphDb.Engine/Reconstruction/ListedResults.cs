using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Reads the activations and phi tables, with their rows in any order, and checks that they belong together.
/// </summary>
internal sealed class ListedResults
{
    private readonly IdTable _users = new();
    private readonly Dictionary<string, (ListedStory Story, Dictionary<string, int> Places)> _stories = [];

    public ListedResults(Action<Table, IRowSink> read, CascadeOptions options)
    {
        read(ResultTables.Activations, new Rows(ResultTables.Activations, AddVoter));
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

        read(ResultTables.Phi, new Rows(ResultTables.Phi, AddComponent));
        Stories = [.. _stories.Values.Select(entry => entry.Story).OrderBy(story => story.Id, StringComparer.Ordinal)];
        Array.ForEach(Stories, CheckVectors);
    }

    private delegate void TakeRow(NamedRow row);

    public ListedStory[] Stories { get; }

    public int Users => _users.Count;

    private static InputException Fault(string table, string story, string user, string fault) =>
        new($"In the {table} table, user '{user}' of story '{story}' {fault}.");

    private static void CheckVectors(ListedStory story)
    {
        foreach (ListedVoter voter in story.Voters)
        {
            List<ListedComponent> vector = voter.Vector;
            vector.Sort((left, right) => left.Seed - right.Seed);
            if (vector.Count != voter.CascadeCount
                || vector.DistinctBy(component => component.Seed).Count() < vector.Count)
            {
                throw Fault("phi", story.Id, voter.Id,
                    $"needs a row for each of {voter.CascadeCount} seeds, and has {vector.Count} rows");
            }
        }
    }

    private void AddVoter(NamedRow row)
    {
        string storyId = row["storyId"].Text;
        if (!_stories.TryGetValue(storyId, out var entry))
        {
            _stories[storyId] = entry = (new ListedStory(storyId), []);
        }

        int user = _users.Add(row["userId"].Text), cascades = row.Count("cascadeCount", least: 1);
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
            CascadeCount = cascades,
            Vector = new(Math.Min(cascades, 1024)),
        });
    }

    private void AddComponent(NamedRow row)
    {
        var (storyId, userId, seedId) = (row["storyId"].Text, row["userId"].Text, row["seedId"].Text);
        if (!_stories.TryGetValue(storyId, out var entry)
            || !entry.Places.TryGetValue(userId, out int place)
            || !entry.Places.TryGetValue(seedId, out int seed))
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

        entry.Story.AllowFor(log10);
        entry.Story.Voters[place].Vector.Add(
            new(seed, phi.IsEmpty ? WideDouble.FromLog10(log10) : phi.Real, length.Real));
    }

    private sealed class Rows(Table table, TakeRow take) : IRowSink
    {
        public void Add(ReadOnlySpan<Cell> row) => take(new NamedRow(table, row));
    }

    private readonly ref struct NamedRow(Table table, ReadOnlySpan<Cell> cells)
    {
        private readonly ReadOnlySpan<Cell> _cells = cells;

        public Cell this[string column] => Optional(column) is { IsEmpty: false } cell
            ? cell
            : throw new InputException($"The {table.Name} table needs a value for {column} in every row.");

        public Cell Optional(string column) => _cells[table.IndexOf(column)];

        public int Count(string column, int least = 0) =>
            this[column].Whole is var whole && whole >= least && whole <= int.MaxValue
            ? (int)whole
            : throw new InputException($"The {table.Name} table has {whole} for {column}, which is out of range.");
    }
}
