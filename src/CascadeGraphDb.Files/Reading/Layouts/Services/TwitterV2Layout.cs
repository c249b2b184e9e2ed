using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>
/// Tweets of Twitter's API v2, flat or in pages. The tweet that one repeats or answers is a vote too, where the page
/// includes it or a tool has copied it into the reference.
/// </summary>
internal sealed class TwitterV2Layout : ServiceLayout
{
    public override Layout Name => Layout.TwitterV2;

    protected override bool Fits(JsonElement record) =>
        record.Has("id") && record.Has("author_id") && record.Has("created_at");

    protected override IEnumerable<Row> RowsOf(Row record, FileKind kind)
    {
        JsonElement tweet = record.Json, reference = Reference(tweet);
        if (!tweet.Has("id") && (tweet.Has("meta") || tweet.Has("errors")))
        {
            return [Row.Other("empty pages")];
        }

        string? id = reference.Text("id");
        JsonElement original = id is null || reference.Has("author_id")
            ? reference
            : record.Page.Members("includes.tweets").FirstOrDefault(included => included.Text("id") == id);
        return original.Has("author_id") && original.Has("created_at")
            ? [Tweet(original, null), Tweet(tweet, original.Text("author_id"))]
            : [Tweet(tweet, original.Text("author_id"))];
    }

    /// <summary>A quote says something of its own, and so starts a story.</summary>
    private static JsonElement Reference(JsonElement tweet) => tweet.Members("referenced_tweets")
        .Where(reference => reference.Text("type") is "retweeted" or "replied_to")
        .OrderBy(reference => reference.Text("type") != "retweeted")
        .FirstOrDefault();

    private static Row Tweet(JsonElement tweet, string? parent)
    {
        JsonElement reference = Reference(tweet);
        bool isReply = reference.Text("type") == "replied_to";
        return Post(
            tweet.Text("author_id"),
            tweet.Text("created_at"),
            tweet.Text("id"),
            reference.Text("id"),
            parent ?? (isReply ? tweet.Text("in_reply_to_user_id") : null),
            isReply ? tweet.Text("conversation_id") : null);
    }
}
