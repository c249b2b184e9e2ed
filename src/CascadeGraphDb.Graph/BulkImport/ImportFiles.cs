using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.ColumnType;
using static CascadeGraphDb.Graph.ImportFile;

namespace CascadeGraphDb.Graph;

/// <summary>The graph model as files. The stories' file is not here, because its columns depend on the input.</summary>
internal static class ImportFiles
{
    public static ImportFile Info { get; } = OfNodes(
        "CascadeInfo",
        "name",
        new("formatVersion", Whole),
        new("mapping", Text),
        new("installed", Flag),
        new("options", Text),
        new("claimed:string[]", Text));

    public static ImportFile Users { get; } = OfNodes(
        "User", "id", [new("seedWeight", Real), new("cascadeFriends", Whole), .. ResultTables.Users.Columns.Skip(1)]);

    public static ImportFile Links { get; } =
        OfRelationships("User", "FAN_OF", "User", new("since", Time), new("alpha", Real));

    public static ImportFile Votes { get; } =
        OfRelationships("User", "VOTED", "Story", new("at", Time), new("parent", Text));

    public static ImportFile States { get; } = OfNodes(
        "CascadeState",
        "storyKey",
        new("status", Text),
        new("options", Text),
        new("fingerprint", Text),
        new("publishedBy", Text),
        new("votes", Whole),
        new("results", Whole),
        new("components", Whole));

    public static ImportFile StateOf { get; } = OfRelationships("CascadeState", "STATE_OF", "Story");

    public static ImportFile Activations { get; } = OfNodes("Activation", "",
    [
        .. ResultTables.Activations.Columns,
        new($"{VectorLists.Seeds}:string[]", Text),
        .. VectorLists.Names.Skip(1).Select(name => new Column(name, Reals)),
    ]);

    public static ImportFile ActivatedAs { get; } = OfRelationships("User", "ACTIVATED_AS", "Activation");

    public static ImportFile ActivationInStory { get; } = OfRelationships("Activation", "IN_STORY", "Story");

    public static ImportFile Influenced { get; } = OfRelationships("Activation", "INFLUENCED", "Activation");

    public static ImportFile Cascades { get; } = OfNodes("Cascade", "", ResultTables.Cascades.Columns);

    public static ImportFile CascadeInStory { get; } = OfRelationships("Cascade", "IN_STORY", "Story");

    public static ImportFile SeededBy { get; } = OfRelationships("Cascade", "SEEDED_BY", "Activation");
}
