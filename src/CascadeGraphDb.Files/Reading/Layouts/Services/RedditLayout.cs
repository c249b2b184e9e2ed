using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>
/// Reddit's submissions and comments, in one file or apart. A story goes by its submission's full name, which starts
/// with t3_ as a comment's does with t1_.
/// </summary>
internal sealed class RedditLayout : ServiceLayout
{
    public override Layout Name => Layout.Reddit;

    protected override bool Fits(JsonElement record) =>
        record.Has("author") && record.Has("created_utc") && record.Has("id")
        && record.Text("link_id") is null or ['t', '3', '_', ..];

    protected override bool IsOwn(string key, List<string> keys) => key == "link_id"
        || (key == "url" && keys.Exists(other => other is "title" or "subreddit" or "num_comments" or "selftext"));

    protected override IEnumerable<Row> RowsOf(Row record, FileKind kind)
    {
        JsonElement item = record.Json;
        string? author = item.Text("author"), story = item.Text("link_id"), answers = item.Text("parent_id");
        string? id = FullName(story is null && answers is null ? "t3_" : "t1_", item.Text("id"));

        // Every deleted account has this one name, and together they would pass for the busiest user.
        return author is "[deleted]" or "[removed]"
            ? [Row.Other("posts by [deleted] accounts")]
            : [Post(author, item.Text("created_utc"), id, answers ?? story, story: story)];
    }

    private static string? FullName(string prefix, string? id) => id is null or ['t', _, '_', ..] ? id : prefix + id;
}
