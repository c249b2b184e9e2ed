using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Cell;

namespace CascadeGraphDb.Cli;

/// <summary>A simulation as input files in the clean form, and the truth about its rings.</summary>
internal static class SimulationTables
{
    public static Table<(string User, string Story, long At)> Votes { get; } = new(
        "votes",
        [new("user", ColumnType.Text), new("story", ColumnType.Text), new("time", ColumnType.Whole)],
        (vote, sink) => sink.Add([OfText(vote.User), OfText(vote.Story), OfWhole(vote.At / Instant.Second)]));

    public static Table<(string Fan, string Friend)> Fans { get; } = new(
        "fans",
        [new("fan", ColumnType.Text), new("friend", ColumnType.Text)],
        (link, sink) => sink.Add([OfText(link.Fan), OfText(link.Friend)]));

    public static Table<(string Story, string User)> Rings { get; } = new(
        "rings",
        [new("storyId", ColumnType.Text), new("userId", ColumnType.Text)],
        (account, sink) => sink.Add([OfText(account.Story), OfText(account.User)]));
}
