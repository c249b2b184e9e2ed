using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Reports;

/// <summary>Short lists of the users and the stories that stand out.</summary>
internal static class LeadsSections
{
    private const int Shown = 10;

    private static readonly Measure<UserSummary>[] UserColumns =
    [
        new("User", user => Value.Id(user.UserId)),
        new("Cascades seeded", user => Value.Number(user.CascadesSeeded), "The cascades that the user started."),
        new("Reach", user => Value.Number(user.Reach), "The members of those cascades, without the user."),
        new(
            "Influence",
            user => Value.Fixed(user.Influence, 1),
            "The votes credited to the user, when each is split among seeds by their shares of its φ."),
    ];

    public static Section Users(Study study)
    {
        var totals = new UserTotals();
        foreach (Cascade cascade in study.Census.Cascades)
        {
            totals.Add(cascade);
        }

        IReadOnlyList<UserSummary> users = totals.ToList();
        return new("users", "Users", $"""
            <p>Cascades were started by {Words.Counted(users.Count, "user")}. These have the most influence.</p>
            {UserColumns.Table([.. users.OrderByDescending(user => user.Influence).Take(Shown)], "Users")}
            {UserColumns.Glossary()}
            """);
    }

    public static Section OddStories(Study study)
    {
        IReadOnlyList<Anomaly> scored = Anomalies.Rank(study.Signatures);
        Anomaly[] flagged = [.. scored.Where(odd => odd.Flagged)];
        Measure<Anomaly>[] columns =
        [
            new("Story", odd => Value.Text(study.NameOf(odd.Signature.StoryId))),
            new("Members", odd => Value.Number(odd.Signature.Size)),
            new("Score", odd => Value.Fixed(odd.Score, 1)),
            new("Percentile", odd => Value.Fixed(odd.Percentile, 1)),
            new("Reason", odd => Value.Text($"{Words.Capital(odd.Reason)}")),
        ];
        return new("anomalies", "Odd stories", $"""
            <p>The score is how far a story lies from others of its size. It flags {flagged.Length:N0} of the
            {Words.Counted(scored.Count, "story", "stories")} with {Anomalies.SmallestSize} members or more.
            {Html.If(flagged is not [], $"Up to 5% of ordinary ones get a flag, so it is only a lead.")}</p>
            {columns.Table([.. flagged.Take(Shown)], "Odd stories")}
            """);
    }
}
