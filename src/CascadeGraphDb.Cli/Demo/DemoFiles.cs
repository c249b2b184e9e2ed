using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;
using static CascadeGraphDb.Engine.Tables.Cell;

namespace CascadeGraphDb.Cli;

/// <summary>Writes the demo's network as input files, to try the other verbs on.</summary>
internal static class DemoFiles
{
    public static void Write(Network network, string folder)
    {
        var user = new Column("user", ColumnType.Text);
        var story = new Column("story", ColumnType.Text);
        Table votes = new("votes", [user, story, new("time", ColumnType.Whole)]);
        Table fans = new("fans", [user with { Name = "fan" }, user with { Name = "friend" }]);
        Table titles = new("titles", [story, story with { Name = "title" }]);
        if (new[] { votes, fans, titles }.Select(PathOf).FirstOrDefault(File.Exists) is { } taken)
        {
            throw new InputException(
                $"{taken} exists already, and the demo does not overwrite files. Give another --out.");
        }

        Write(votes, Enumerable.Range(0, network.StoryIds.Count).SelectMany(VoteRows));
        Write(fans, network.UserIds.SelectMany(LinkRows));
        Write(titles, network.StoryProperties.Select(
            Cell[] (entry) => [OfText(entry.Key), OfText((string)entry.Value["title"])]));

        string PathOf(Table table) => Path.Combine(folder, $"{table.Name}.csv");

        Cell User(int number) => OfText(network.UserIds[number]);

        IEnumerable<Cell[]> VoteRows(int story) => network.VotersOf(story).ToArray().Zip(
            network.TimesOf(story).ToArray(),
            Cell[] (voter, at) => [User(voter), OfText(network.StoryIds[story]), OfWhole(at / Instant.Second)]);

        IEnumerable<Cell[]> LinkRows(string fan, int number) =>
            network.Links.FriendsOf(number).ToArray().Select(Cell[] (friend) => [OfText(fan), User(friend)]);

        void Write(Table table, IEnumerable<Cell[]> rows) => TableFile.Write(
            PathOf(table), table, new WriteOptions(), sink => rows.ToList().ForEach(row => sink.Add(row)));
    }
}
