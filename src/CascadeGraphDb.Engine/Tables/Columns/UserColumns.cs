using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Engine.UserSummary>;

namespace CascadeGraphDb.Engine.Tables;

internal static class UserColumns
{
    /// <summary>A new column goes last, and raises <see cref="ResultTables.Version"/>.</summary>
    public static Column<UserSummary>[] All =>
    [
        Text("userId", user => user.UserId, "The user. In the graph this is its `id`"),
        Whole("cascadesSeeded", user => user.CascadesSeeded, "The cascades that the user started"),
        Whole("reach", user => user.Reach, "Their members, without the user"),
        Real("influence", user => user.Influence, "The sum of their `influence`"),
    ];
}
