using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>
/// The events of Bluesky's Jetstream. New posts and reposts are votes, and new follows are links. Times are the
/// relay's <c>time_us</c>, since an author's app may write any <c>createdAt</c>.
/// </summary>
internal sealed class JetstreamLayout : ServiceLayout
{
    private const string Posts = "app.bsky.feed.post", Reposts = "app.bsky.feed.repost";
    private const string Follows = "app.bsky.graph.follow", Scheme = "at://";

    public override Layout Name => Layout.Jetstream;

    public override bool Holds(FileKind kind) => kind is FileKind.Votes or FileKind.Fans;

    protected override bool Fits(JsonElement record) => record.Has("did") && record.Has("time_us");

    protected override IEnumerable<Row> RowsOf(Row record, FileKind kind)
    {
        JsonElement commit = record.Json.At("commit"), made = commit.At("record");
        string? user = record.Json.Text("did"), time = record.Json.Text("time_us");
        string? collection = commit.Text("operation") == "create" ? commit.Text("collection") : null;
        string uri = $"{Scheme}{user}/{collection}/{commit.Text("rkey")}";
        string? subject = made.Text("subject.uri"), answers = made.Text("reply.parent.uri");
        yield return (collection, kind) switch
        {
            (Follows, FileKind.Fans) => new Row(0, [user ?? "", made.Text("subject") ?? "", time ?? ""]),
            (Follows, _) => Row.Other("follows (give it as InputFiles.Fans too, to use them)"),
            (Posts, FileKind.Votes) => Post(user, time, uri, answers, AuthorOf(answers), made.Text("reply.root.uri")),
            (Reposts, FileKind.Votes) when subject is null => Row.Bad(0, "", "the repost has no subject"),

            // A repost of a repost names the one that it came by.
            (Reposts, FileKind.Votes) => Post(user, time, uri, subject, AuthorOf(made.Text("via.uri") ?? subject)),
            _ => Row.Other("other events"),
        };
    }

    private static string? AuthorOf(string? uri) =>
        uri?.StartsWith(Scheme, StringComparison.Ordinal) == true ? uri.Split('/')[2] : null;
}
