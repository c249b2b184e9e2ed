using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>Tweets of Twitter's API v1.1. A retweet embeds its original, whose author is a voter too.</summary>
internal sealed class TwitterV1Layout : ServiceLayout
{
    public override Layout Name => Layout.TwitterV1;

    protected override bool Fits(JsonElement record) => record.Has("created_at") && Id(record, "user.id") is not null
        && (record.Has("id_str") || record.Has("retweeted_status") || record.Has("in_reply_to_status_id"));

    protected override IEnumerable<Row> RowsOf(Row record, FileKind kind)
    {
        JsonElement tweet = record.Json, original = tweet.At("retweeted_status");

        // A stream has notices of deletions and limits between its tweets.
        return !tweet.Has("user") && !tweet.Has("created_at") ? [Row.Other("notices")]
            : original.ValueKind != JsonValueKind.Object ? [Tweet(tweet)]
            : [Tweet(original), Tweet(tweet, Id(original, "id"), Id(original, "user.id"))];
    }

    private static Row Tweet(JsonElement tweet, string? repeats = null, string? author = null) => Post(
        Id(tweet, "user.id"),
        tweet.Text("created_at"),
        Id(tweet, "id"),
        repeats ?? Id(tweet, "in_reply_to_status_id"),
        author ?? Id(tweet, "in_reply_to_user_id"));

    /// <summary>A tool that took the number for a double has rounded it, so its twin as text comes first.</summary>
    private static string? Id(JsonElement tweet, string path) => tweet.Text(path + "_str") ?? tweet.Text(path);
}
