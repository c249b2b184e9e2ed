using CascadeGraphDb.Engine;
using CsCheck;
using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class ParentTests
{
    private const string Thread = "s/a s/b<a s/c<b";

    [Theory]
    [InlineData("user,story,time,parent\na,s,1,\nb,s,2,a\nc,s,3,b\n")]
    [InlineData("user,story,time,parent_user_id\na,s,1,NA\nb,s,2,a\nc,s,3,b\n")]
    [InlineData("id,user,story,time,parent\n1,a,s,1,\n2,b,s,2,a\n3,c,s,3,b\n")]
    [InlineData("id,user,story,time,parent\n3,c,s,3,2\n2,b,s,2,1\n1,a,s,1,\n")]
    [InlineData("id,user,story,time,parent_id\n1,a,s,1,\n2,b,s,2,1.0\n3,c,s,3,2.0\n")]
    [InlineData("post,parent_post,user,story,time\nx,,a,s,1\nx,x,b,s,2\ny,x,b,s,2.5\nz,y,c,s,3\n")]
    [InlineData("id,author,link_id,created_utc,parent_id\n7,a,s,1,\n7,b,s,2,t3_7\n8,c,s,3,t1_7\n")]
    [InlineData("""
        {"user":"a","story":"s","time":1}
        {"user":"b","story":"s","time":2,"parent":"a"}
        {"user":"c","story":"s","time":3,"parent":"b"}
        """)]
    public void A_parent_is_a_user_or_a_post(string text) => Assert.Equal(Thread, Parents(text));

    [Fact]
    public void Options_name_the_columns_or_leave_them_out()
    {
        Assert.Equal(Thread, Parents("a s 1 NA\nb s 2 a\nc s 3 b\n", Naming("user=1,story=2,time=3,parent=4")));
        Assert.Equal("s/a s/b", Parents("user,story,time,parent\na,s,1,\nb,s,2,a\n", Naming("parent=")));
        Refuses(() => Parents("user,story,time\na,s,1\n", Naming("parent=from")), "no column is named 'from'");
    }

    [Fact]
    public void With_no_column_for_it_a_story_is_a_thread() => Assert.Equal(
        "gone/d s/a s/b<a s/c<b",
        Parents("post,re,user,time\nu,t,c,3\nt,s,b,2\ns,,a,1\nv,gone,d,4\n", Naming("post=post,parent-post=re")));

    [Fact]
    public void A_post_may_be_in_a_later_file_that_has_no_parents()
    {
        using var folder = new TempFolder();
        InputFiles files = new()
        {
            Votes =
            [
                folder.Write("replies.csv", "id,re,user,story,time\n2,1,b,s,2\n3,2,c,s,3\n4,9,d,s,4\n"),
                folder.Write("posts.csv", "id,user,story,time\n1,a,s,1\n"),
            ],
        };
        NetworkInput input = NetworkReader.Read(files, Naming("post=id,parent-post=re"));
        Assert.Equal((Thread + " s/d", 1), (Parents(input.Network), input.UnknownParentPosts));
    }

    [Fact]
    public void Posts_in_any_order_give_the_parents_that_users_do() => Gen.Int[0, 1000].Array[1, 40].Check(picks =>
    {
        // Each of two stories numbers its posts from 0.
        var rows = picks.SelectMany((pick, post) => "st".Select(story =>
                (pick, head: $"{story}{post},{story},{post}", story, post, parent: post == 0 ? "" : $"{pick % post}")))
            .OrderBy(row => row.pick).ToArray();
        var byUser = rows.Select(row => $"{row.head},{(row.post == 0 ? "" : row.story + row.parent)}\n");
        var byPost = rows.Select(row => $"{row.head},{row.post},{row.parent}\n");
        Assert.Equal(
            Parents("user,story,time,parent\n" + string.Concat(byUser)),
            Parents("user,story,time,post,parent-post\n" + string.Concat(byPost)));
    });

    [Fact]
    public void A_stream_resolves_the_posts_that_came_earlier()
    {
        List<Vote> votes = [];
        var text = new MemoryStream("user,story,time,post,parent-post\na,s,1,x,\nb,s,2,y,x\nc,s,3,z,q\n".Bytes());
        VoteStream.Read(text, new(), votes.Add);
        Assert.Equal([null, "a", null], votes.Select(vote => vote.Parent));
    }

    [Theory]
    [InlineData("a,s,1,\nb,t,2,\n", "1,2", "no story has two voters")]
    [InlineData("a,s,1,\nb,s,1,\n", "b,a", "same time")]
    [InlineData("a,s,1,\nb,s,2,\n", "1,2", "different ids")]
    [InlineData("a,s,1,\nb,s,2,\n", "a,b", "ReadOptions.ReverseLinks")]
    [InlineData("a,s,1,\nb,s,2,a\n", "a,b", "CascadeOptions.Parents")]
    [InlineData("a,s,1,\nb,s,2,p1\n", "", "names posts and not users")]
    [InlineData("a,s,1,\nb,s,2,\n", "", "no fan links")]
    public void The_warning_for_no_active_edge_names_the_likely_cause(string votes, string links, string cause)
    {
        using var folder = new TempFolder();
        InputFiles files = PipedVotes with { Fans = [folder.Write("fans.csv", $"fan,friend\n{links}\n")] };
        Assert.Contains(cause, NoActiveEdges.Warning(Read(files, "user,story,time,parent\n" + votes).Network, new()));
    }
}
