using System.Buffers;
using System.Text.Json;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Benchmarks;

/// <summary>
/// Runs the tool's own planner and writer against a client that only counts, so that a whole workload takes seconds.
/// </summary>
internal static class BytesSent
{
    private static readonly ResultSettings Settings = ResultSettings.Of(new(), default, hasLinks: true);
    private static readonly Claim NoResults = new(null, IsForced: false, IsSound: false, 0, 0, 0);

    public static async Task MeasureAsync(Bench bench)
    {
        var workload = Bench.Read(bench.Workload);
        var stories = workload.AnalyzeAll(new(), result => (result.Story, Named: AsNamedRows(result)));
        double named = stories.Sum(story => story.Named), sent = await WriteAsync(workload, NoResults);
        bench.AtMost(
            "The bytes of all results, against rows of named values",
            sent / named, 0.667, $"{sent / 1e6:F0} MB, {named / 1e6:F0} MB");

        var largest = stories.MaxBy(story => story.Story.Votes).Story;
        var tangled = stories.Select(story => story.Story).OrderBy(story => Math.Abs(story.Votes - 4000)).Take(10)
            .MaxBy(story => story.Collisions);
        await TenVotesAsync(bench, "a few seeds", FewSeeds(), "story", 0.02);
        await TenVotesAsync(bench, "the workload's largest", workload, largest.StoryId, 0.02);
        await TenVotesAsync(bench, $"{tangled.Cascades} cascades", workload, tangled.StoryId, 0.1);
    }

    /// <summary>The story ends with its last fan vote, so that the ten are not all loners.</summary>
    private static async Task TenVotesAsync(Bench bench, string what, Network network, string id, double target)
    {
        var story = network.FindStory(id);
        var votes = Settings.AnalyzerOf(network).Analyze(story).Activations[^1].Order;
        var earlier = network.Subset([story], (_, vote) => vote < votes - 10);
        var stored = Settings.AnalyzerOf(earlier).Analyze(0);
        var claim = new Claim(
            Settings.Fingerprint(earlier, stored.Graph),
            IsForced: false,
            IsSound: true,
            stored.Activations.Count + stored.Cascades.Count,
            StoredVector.ComponentsOf(stored),
            stored.Story.Votes);
        double first = await WriteAsync(earlier, NoResults);
        double next = await WriteAsync(network.Subset([story], (_, vote) => vote < votes), claim);
        bench.AtMost(
            $"Ten votes on a story of {votes:N0} ({what}), against its first write",
            next / first, target, $"{next / 1e3:N0} kB, {first / 1e3:N0} kB");
    }

    private static async Task<long> WriteAsync(Network network, Claim claim)
    {
        var client = new Counter();
        using var connection = new Connection(client, new());
        var session = new Session(connection, new());
        var keys = network.UserIds.ToDictionary(id => id, object (id) => id);
        using var writer = new ResultWriter(session, new() { ["owner"] = LeaseOwners.Begin() }, keys, _ => { });
        var claims = network.StoryIds.ToDictionary(id => id, _ => claim);
        var planner = new ChangePlanner(session, network, Settings, claims);
        await foreach (var change in planner.PlanAsync(default))
        {
            await writer.WriteAsync(change, default);
        }

        await writer.FlushAsync(default);
        return client.Bytes;
    }

    /// <summary>The bytes of a JSON object for each node, as the first release sent them. It had no delay.</summary>
    private static long AsNamedRows(StoryResult result)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer, CypherJson.WriterOptions);
        var json = new ResultJson(writer, markFloats: true);
        Write(ResultTables.Stories, [result.Story], _ => { });
        Write(ResultTables.Cascades, result.Cascades, cascade => writer.WriteNumber("seed", cascade.Seed));
        Write(ResultTables.Activations, result.Activations, activation =>
        {
            json.WriteVector(activation.Vector);
            if (activation.DominantParent is { } parent)
            {
                writer.WritePropertyName("parents");
                writer.WriteCypherValue(new[] { parent });
            }
        });
        return writer.BytesCommitted;

        void Write<T>(Table<T> table, IEnumerable<T> items, Action<T> rest)
        {
            var rows = new RowBuffer<T>(table);
            foreach (var item in items)
            {
                writer.WriteStartObject();
                var cells = rows.Of(item);
                for (var column = 1; column < cells.Length; column++)
                {
                    if (!cells[column].IsEmpty && table.Columns[column].Name != "delay")
                    {
                        writer.WritePropertyName(table.Columns[column].Name);
                        json.WriteCell(cells[column], table.Columns[column].Type);
                    }
                }

                rest(item);
                writer.WriteEndObject();
                writer.Flush();
                buffer.ResetWrittenCount();
            }
        }
    }

    private static Network FewSeeds()
    {
        var (votes, links, random) = (new VoteLog(), new LinkLog(), new Random(1));
        for (var voter = 0; voter < 4_000; voter++)
        {
            votes.Add($"{voter}", "story", voter * Instant.Second);
            for (var friend = 0; voter >= 3 && friend < 5; friend++)
            {
                links.Add($"{voter}", $"{random.Next(voter)}");
            }
        }

        return new Network(votes, links);
    }

    private sealed class Counter : ICypherClient
    {
        public long Bytes { get; private set; }

        public bool IsExclusive => true;

        public Task<CypherResult> RunAsync(CypherRequest request, CancellationToken cancellation)
        {
            Bytes += request.Statement.Length + request.Parameters.Length;
            return Task.FromResult(new CypherResult([], []));
        }

        public ValueTask DisposeAsync() => default;
    }
}
