using System.Globalization;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Cell;

namespace CascadeGraphDb.Graph;

/// <summary>
/// A network and its results as tables for <c>neo4j-admin database import</c>, for a first load too large for
/// transactions. Written as CSV with raw ids, they give the graph that a sync would, with nothing left to recompute.
/// </summary>
public sealed class BulkImport
{
    private const string Separators = ";|~^\u001F";

    private readonly UserTotals _totals = new();
    private readonly Column[] _storyProperties;
    private readonly long _now = Instant.From(DateTimeOffset.UtcNow);

    /// <summary>Checks that the network can be imported.</summary>
    /// <exception cref="InputException">
    /// An id is too long, or a story property has a name that cannot be used.
    /// </exception>
    public BulkImport(Network network, CascadeOptions options, InfluenceEdges influence = InfluenceEdges.Dominant)
    {
        (Network, Settings) = (network, ResultSettings.Of(options, influence, network.Counts.Links > 0));
        NetworkLoader.RefuseClashes(new GraphMapping(), network);
        _ = NodeKeys.Of(network.UserIds, integers: false, "user");
        _ = NodeKeys.Of(network.StoryIds, integers: false, "story");
        Separator = FreeSeparator(network.UserIds);
        _storyProperties = [.. network.StoryProperties.Values.SelectMany(properties => properties)
            .GroupBy(property => property.Key, property => property.Value).Select(ColumnOf)];
        Stories = ImportFile.OfNodes(
            "Story",
            "id",
            [
                .. ResultTables.Stories.Columns.Skip(1),
                new("computedAt", ColumnType.Time),
                .. _storyProperties,
                new("cascadeParents", ColumnType.Flag),
            ]);
        StoryTables =
        [
            Stories, ImportFiles.Votes, ImportFiles.States, ImportFiles.StateOf,
            ImportFiles.Activations, ImportFiles.ActivatedAs, ImportFiles.ActivationInStory, ImportFiles.Influenced,
            ImportFiles.Cascades, ImportFiles.CascadeInStory, ImportFiles.SeededBy,
        ];
    }

    /// <summary>The tables that <see cref="RowsOf"/> fills story by story.</summary>
    public IReadOnlyList<Table> StoryTables { get; }

    /// <summary>The tables that <see cref="WriteRows"/> fills once every story has been seen.</summary>
    public IReadOnlyList<Table> NetworkTables { get; } = [ImportFiles.Info, ImportFiles.Users, ImportFiles.Links];

    internal Network Network { get; }

    internal ResultSettings Settings { get; }

    internal char Separator { get; }

    internal ImportFile Stories { get; }

    /// <summary>The command to run in the files' folder, with the database stopped.</summary>
    public string Command() => Command("neo4j");

    /// <summary>The same for another database, whose name goes into the command as it is given.</summary>
    public string Command(string database)
    {
        bool multiline = Network.UserIds.Concat(Network.StoryIds)
            .Concat(Network.StoryProperties.Values.SelectMany(properties => properties.Values).OfType<string>())
            .Any(text => text.AsSpan().ContainsAny('\r', '\n'));
        return string.Join(' ',
        [
            $"neo4j-admin database import full {database} --id-type=string --read-buffer-size=64m",
            $"--array-delimiter=U+{(int)Separator:X4}",
            .. multiline ? ["--multiline-fields=true"] : Array.Empty<string>(),
            .. NetworkTables.Concat(StoryTables).Cast<ImportFile>()
                .Select(file => file.Option)
                .Order(StringComparer.Ordinal),
        ]);
    }

    /// <summary>One story's rows. Call it once for each story, from any thread.</summary>
    public IStoryRows RowsOf(StoryResult result)
    {
        lock (_totals)
        {
            result.WriteRows(ResultTables.Cascades, _totals);
        }

        return new ImportedStory(this, result);
    }

    /// <summary>Hands over the rows of one of the <see cref="NetworkTables"/>.</summary>
    public void WriteRows(Table table, IRowSink sink)
    {
        if (table == ImportFiles.Info)
        {
            // Not installed, so that the first run adds the constraints and indexes, which an import does not.
            sink.Add(
            [
                OfText("cascadegraph"),
                OfWhole(CascadeStore.FormatVersion),
                OfText(GraphInfo.ToJson(new())),
                OfFlag(false),
                OfText(Settings.ToJson()),
                OfText(string.Join(Separator, NodeKind.Claims)),
            ]);
        }
        else if (table == ImportFiles.Users)
        {
            WriteUsers(sink);
        }
        else if (table == ImportFiles.Links)
        {
            WriteLinks(sink);
        }
    }

    /// <summary>The cells of a story's row that follow its results.</summary>
    internal Cell[] FurtherCellsOf(int story) =>
    [
        OfWhole(_now),
        .. _storyProperties.Select(column => (PropertyOf(Network.StoryIds[story], column.Name), column.Type) switch
        {
            (null, _) => default,
            (long whole, ColumnType.Whole) => OfWhole(whole),
            (bool flag, ColumnType.Flag) => OfFlag(flag),
            (var number, ColumnType.Real) => OfReal(Values.Real(number)),
            (var other, _) => OfText(Convert.ToString(other, CultureInfo.InvariantCulture)),
        }),
        Network.HasStatedParents && !Network.VotersOf(story).IsEmpty ? OfFlag(true) : default,
    ];

    private static char FreeSeparator(IEnumerable<string> ids)
    {
        foreach (char separator in Separators)
        {
            if (!ids.Any(id => id.Contains(separator, StringComparison.Ordinal)))
            {
                return separator;
            }
        }

        throw new InputException("The user ids leave no character free to separate a list of them. Use sync.");
    }

    private object? PropertyOf(string storyId, string name) =>
        Network.StoryProperties.GetValueOrDefault(storyId)?.GetValueOrDefault(name);

    private static Column ColumnOf(IGrouping<string, object> values) => values.Key.AsSpan().ContainsAny(":(){}")
        ? throw new InputException(
            $"neo4j-admin cannot take the stories' column '{values.Key}'. Rename it, without : ( ) {{ or }}.")
        : new(values.Key, values.All(value => value is long) ? ColumnType.Whole
            : values.All(value => value is long or double) ? ColumnType.Real
            : values.All(value => value is bool) ? ColumnType.Flag
            : ColumnType.Text);

    private void WriteUsers(IRowSink sink)
    {
        var totals = _totals.ToList().ToDictionary(user => user.UserId, UserSummary? (user) => user);
        foreach (var (number, id) in Network.UserIds.Union(Network.SeedWeights.Keys).Index())
        {
            UserSummary? total = totals.GetValueOrDefault(id);
            sink.Add(
            [
                OfText(id),
                OfReal(Network.SeedWeights.TryGetValue(id, out double weight) ? weight : null),
                OfWhole(number < Network.Counts.Voters ? Network.Links.FriendsOf(number).Length : null),
                OfWhole(total?.CascadesSeeded),
                OfWhole(total?.Reach),
                OfReal(total?.Influence),
            ]);
        }
    }

    private void WriteLinks(IRowSink sink)
    {
        for (int fan = 0; fan < Network.UserIds.Count; fan++)
        {
            Cell id = OfText(Network.UserIds[fan]);
            foreach (var (friend, detail) in Network.LinksOf(fan))
            {
                sink.Add([id, OfText(Network.UserIds[friend]), OfWhole(detail.Since), OfReal(detail.Alpha)]);
            }
        }
    }
}
