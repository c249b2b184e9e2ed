using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class ServiceTests
{
    public const string TwitterV1 = """
        {"limit":{"track":5}}
        {"created_at":"Mon Mar 04 10:07:00 +0000 2019","id_str":"4","user":{"id_str":"d"},
         "in_reply_to_status_id_str":"3","in_reply_to_user_id_str":"c","lang":"de"}
        {"created_at":"Mon Mar 04 10:05:00 +0000 2019","id_str":"2","user":{"id_str":"b"},"lang":"en",
         "retweeted_status":{"created_at":"Mon Mar 04 10:00:00 +0000 2019","id_str":"1","user":{"id_str":"a"}}}
        {"created_at":"Mon Mar 04 10:06:00 +0000 2019","id":3,"user":{"id":"c"},"in_reply_to_status_id":1,"lang":"de"}
        """;

    public const string TwitterV2 = """
        {"data":[
         {"id":"2","author_id":"b","created_at":"2021-01-01T00:01:00.000Z",
         "referenced_tweets":[{"type":"retweeted","id":"1"}]},
         {"id":"3","author_id":"c","created_at":"2021-01-01T00:02:00.000Z","conversation_id":"1",
         "in_reply_to_user_id":"a",
         "referenced_tweets":[{"type":"quoted","id":"9"},{"type":"replied_to","id":"1"}]}],
         "includes":{"tweets":[{"id":"9","author_id":"z","created_at":"2020-01-01T00:00:00.000Z"},
         {"id":"1","author_id":"a","created_at":"2021-01-01T00:00:00.000Z"}]},"meta":{"result_count":2}}
        {"meta":{"result_count":0}}
        {"data":{"id":"4","author_id":"d","created_at":"2021-01-01T00:03:00.000Z",
         "referenced_tweets":[{"type":"retweeted","id":"3"}]},"matching_rules":[]}
        """;

    public const string Reddit = """
        {"id":"c1","author":"c","created_utc":"1500000002","link_id":"t3_p","parent_id":"t1_p"}
        {"id":"p","author":"b","created_utc":1500000001,"link_id":"t3_p","parent_id":"t3_p"}
        {"id":"c2","author":"[deleted]","created_utc":1500000003,"link_id":"t3_p","parent_id":"t3_p"}
        {"id":"c3","author":"d","created_utc":1500000004,"link_id":"t3_p","parent_id":"t1_c2"}
        {"id":"p","author":"a","created_utc":1500000000.0,"title":"Hi","url":"x"}
        """;

    public const string Jetstream = """
        {"did":"a","time_us":1725911160000000,"kind":"identity","identity":{"did":"a"}}
        {"did":"a","time_us":1725911161000000,"kind":"commit","commit":{"operation":"create",
         "collection":"app.bsky.feed.post","rkey":"1","record":{"text":"Hi","createdAt":"1999-01-01T00:00:00Z"}}}
        {"did":"b","time_us":1725911162000000,"kind":"commit","commit":{"operation":"create",
         "collection":"app.bsky.feed.repost","rkey":"2","record":{"subject":{"uri":"at://a/app.bsky.feed.post/1"}}}}
        {"did":"c","time_us":1725911163000000,"kind":"commit","commit":{"operation":"create",
         "collection":"app.bsky.feed.repost","rkey":"3","record":{"subject":{"uri":"at://a/app.bsky.feed.post/1"},
         "via":{"uri":"at://b/app.bsky.feed.repost/2"}}}}
        {"did":"d","time_us":1725911164000000,"kind":"commit","commit":{"operation":"create",
         "collection":"app.bsky.feed.post","rkey":"4","record":{"reply":{"root":{"uri":"at://a/app.bsky.feed.post/1"},
         "parent":{"uri":"at://a/app.bsky.feed.post/1"}}}}}
        {"did":"e","time_us":1725911165000000,"kind":"commit","commit":{"operation":"create",
         "collection":"app.bsky.feed.like","rkey":"5","record":{"subject":{"uri":"at://a/app.bsky.feed.post/1"}}}}
        {"did":"b","time_us":1725911166000000,"kind":"commit","commit":{"operation":"create",
         "collection":"app.bsky.graph.follow","rkey":"6","record":{"subject":"a"}}}
        {"did":"c","time_us":1725911167000000,"kind":"commit","commit":{"operation":"delete",
         "collection":"app.bsky.graph.follow","rkey":"7"}}
        """;

    /// <summary>The samples above are folded to fit the page.</summary>
    public static string Lines(string folded) => folded.ReplaceLineEndings("\n").Replace("\n ", "");

    [Theory]
    [InlineData(TwitterV1, "1/a 1/b<a 1/c<a 1/d<c")]
    [InlineData(TwitterV2, "1/a 1/b<a 1/c<a 1/d<c")]
    [InlineData(Reddit, "t3_p/a t3_p/b<a t3_p/c<b t3_p/d")]
    [InlineData(Jetstream, "1/a 1/b<a 1/c<b 1/d<a")]
    public void A_story_is_a_post_with_its_replies_and_reposts(string text, string parents) =>
        Assert.Equal(parents, Parents(Lines(text)).Replace("at://a/app.bsky.feed.post/", ""));

    [Fact]
    public void A_capture_holds_votes_and_links()
    {
        using var folder = new TempFolder();
        string path = folder.Write("capture.jsonl", Lines(Jetstream));
        Assert.Equal("b>a@1725911166", Links(Lines(Jetstream)));
        Assert.Equal([FileKind.Votes, FileKind.Fans], NetworkReader.Inspect(path, new()).Select(file => file.Kind));
        Assert.Contains("InputFiles.Fans", Assert.Single(Read(PipedVotes, Lines(Jetstream)).Files[0].Notes));
    }

    [Fact]
    public void A_condition_looks_at_the_record() =>
        Assert.Equal("1/a 1/b<a", Parents(Lines(TwitterV1), new() { Where = [new("lang", "en")] }));

    [Fact]
    public void Named_columns_make_the_records_a_table() => Assert.Equal(
        "1/b 3/d 9/c<a",
        Parents(Lines(TwitterV2), Naming("story=referenced_tweets.0.id") with { SkipBadRows = true }));

    [Theory]
    [InlineData("""{"id":"1","author_id":"a","created_at":1,"hashtag":"s"}""")]
    [InlineData("""{"id":"1","author":"a","created_utc":1,"url":"s"}""")]
    public void So_does_a_key_for_the_story(string text) => Assert.Equal("s/a@1", Votes(text));

    [Fact]
    public void A_record_that_lacks_a_field_is_a_bad_row() => Refuses(
        () => Votes(Lines(Reddit) + "\n{\"id\":\"x\",\"created_utc\":1500000000}"), "line 6", "no author");
}
