using static CascadeGraphDb.Engine.Tables.Cell;

namespace CascadeGraphDb.Engine.Tables;

/// <summary>The result tables. Files and the graph both take their column and property names from here.</summary>
public static class ResultTables
{
    /// <summary>
    /// Raised with each new column and each corrected result, so that a graph's next compute brings it up to date.
    /// </summary>
    public static int Version => 2;

    /// <summary>A row for each story.</summary>
    public static Table<StorySummary> Stories { get; } = new("stories", StoryColumns.All);

    /// <summary>A row for each cascade.</summary>
    public static Table<Cascade> Cascades { get; } = new("cascades", CascadeColumns.All);

    /// <summary>A row for each member of a story's cascades.</summary>
    public static Table<Activation> Activations { get; } = new("activations", ActivationColumns.All);

    /// <summary>A row for each user who seeded a cascade. <see cref="UserTotals"/> gathers them.</summary>
    public static Table<UserSummary> Users { get; } = new("users", UserColumns.All);

    /// <summary>A row for each component of each phi vector.</summary>
    public static Table Phi { get; } = new(
        "phi",
        [
            new("storyId", ColumnType.Text),
            new("userId", ColumnType.Text),
            new("seedId", ColumnType.Text),
            new("phi", ColumnType.Real),
            new("log10Phi", ColumnType.Real),
            new("length", ColumnType.Real),
        ]);

    /// <summary>Every table. All but <see cref="Users"/> are written story by story.</summary>
    public static IReadOnlyList<Table> All { get; } = [Stories, Cascades, Activations, Phi, Users];

    /// <summary>Hands a sink one row of <see cref="Phi"/>.</summary>
    public static void WritePhi(string storyId, string userId, in PhiComponent component, IRowSink sink) => sink.Add(
    [
        OfText(storyId),
        OfText(userId),
        OfText(component.SeedId),
        OfReal(component.Phi.Value),
        OfReal(component.Phi.Log10),
        OfReal(component.Length.Value),
    ]);

    internal static void WriteRows(StoryResult result, Table table, IRowSink sink)
    {
        if (table == Stories)
        {
            Stories.Write(result.Story, sink);
        }
        else if (table == Cascades)
        {
            Cascades.WriteAll(result.Cascades, sink);
        }
        else if (table == Activations)
        {
            Activations.WriteAll(result.Activations, sink);
        }
        else if (table == Phi)
        {
            foreach (Activation activation in result.Activations)
            {
                foreach (PhiComponent component in activation.Vector)
                {
                    WritePhi(activation.StoryId, activation.UserId, component, sink);
                }
            }
        }
    }
}
