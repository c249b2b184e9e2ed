using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class LayoutTests
{
    private const string DiggFriends = "\"1\",\"1246000000\",\"1\",\"2\"\r\n\"0\",\"0\",\"3\",\"1\"\r\n";

    [Theory]
    [InlineData("fan,friend\n1,2\n3,1\n")]
    [InlineData("Followee;Follower\n2;1\n1;3\n")]
    [InlineData("user_id,friend_id\n1,2\n3,1\n")]
    [InlineData("user,follower\n2,1\n1,3\n")]
    [InlineData("1,2\n3,1\n")]
    [InlineData("1,2\n\n3,1\n")]
    [InlineData("1 2\n3 1\n")]
    [InlineData("# A user and a friend\n# FromNodeId\tToNodeId\n1\t2\n# more\n3\t1\n")]
    [InlineData("% asym unweighted\n% 2 3 3\n1 2 \n3 1 \n")]
    [InlineData("1,one\n2,two\n3,three\n\n2,1\n1,3\n")]
    [InlineData("# nodes\n\"1\";1\n2;2\n3;3\n;\n2;1\n1;3\n")]
    public void Links_run_from_the_fan(string text) => Assert.Equal("1>2 3>1", Links(text));

    [Fact]
    public void Source_and_target_need_a_direction()
    {
        const string Text = "source,target\na,b\n";
        Refuses(() => Links(Text), "ReadOptions.Columns fan=source", "ReadOptions.Columns fan=target");
        Assert.Equal("a>b", Links(Text, Naming("fan=source")));
        Assert.Equal("b>a", Links(Text, Naming("fan=target")));
        Assert.Equal("b>a", Links(Text, Naming("fan=2,friend=1")));
        Assert.Equal("a>b b>a", Links(Text, new() { MirrorLinks = true }));
    }

    [Fact]
    public void An_unknown_header_is_not_taken_for_a_link()
    {
        Refuses(() => Links("von,nach\n1,2\n"), "ReadOptions.FansLayout");
        Assert.Equal("1>2", Links("von,nach\n1,2\n", new() { FansLayout = Layout.Edges }));
        Assert.Equal("uno>duo", Links("uno,duo\n", new() { FansLayout = Layout.Edges }));
        Assert.Equal("2>1", Links("1,2\n", Naming("fan=2")));
    }

    [Fact]
    public void The_report_says_which_column_is_the_fan()
    {
        NetworkInput input = Read(PipedFans, "follower,followee\na,b\n", new() { ReverseLinks = true });
        Assert.Equal("b>a", Links(input.Network));
        Assert.Equal("Took column followee for the fan, who watches column follower.", input.Files[0].Direction);
    }

    [Theory]
    [InlineData("fan,friend,since,alpha\na,b,5,0.25\nc,d,,NA\ne,f\n", "a>b@5*0.25 c>d e>f")]
    [InlineData("% asym positive\n1 2 7 1246000000\n", "1>2@1246000000")]
    [InlineData("% sym unweighted\n1 2\n", "1>2 2>1")]
    [InlineData("# Undirected graph: x.txt\n1\t2\n", "1>2 2>1")]
    [InlineData(DiggFriends, "1>2@1246000000 2>1@1246000000 3>1")]
    public void Links_keep_their_details(string text, string links) => Assert.Equal(links, Links(text));

    [Fact]
    public void A_JSON_key_may_first_come_late() => Assert.Equal(
        "a>b c>d*0.5",
        Links(string.Concat(Enumerable.Repeat("{\"fan\":\"a\",\"friend\":\"b\"}\n", 300))
            + "{\"fan\":\"c\",\"friend\":\"d\",\"alpha\":0.5}"));

    [Fact]
    public void Mutual_can_be_ignored() =>
        Assert.Equal("1>2@1246000000 3>1", Links(DiggFriends, new() { IgnoreMutual = true }));

    [Theory]
    [InlineData("\"1246000001\",\"7\",\"1\"\r\"1246000000\",\"8\",\"1\"\r", "1/8@1246000000 1/7@1246000001")]
    [InlineData("a b 5,c 9.0,\nd e 3,\n", "1/a@4 1/b@5 1/c@9 2/d@2 2/e@3")]
    [InlineData("a,5 b,9\nc,3\n", "1/a@5 1/b@9 2/c@3")]
    [InlineData("a b 9 c 5\nd e 1 f 2 g 3\n", "1/a@4 1/c@5 1/b@9 2/d@0 2/e@1 2/f@2 2/g@3")]
    [InlineData("a b 1.285475005e+12,c 1.285475006e+12,\n", "1/a@1285475004.999 1/b@1285475005 1/c@1285475006")]
    [InlineData("1,a\n2,b, inc\n\n2,1.5,1,0.0\nx;1,3\n", "1/1@0 1/2@1.5 x/1@3")]
    public void Layouts_of_votes_are_recognised(string text, string votes) => Assert.Equal(votes, Votes(text));

    [Fact]
    public void An_option_names_a_layout_that_is_not_certain()
    {
        Refuses(() => Votes("1 2 3\n"), "ReadOptions.VotesLayout");
        Assert.Equal("a1/1@2 a1/2@3", Votes("1 2 3\n", new() { VotesLayout = Layout.Cascades, StoryPrefix = "a" }));
        Assert.Equal("3/2@1", Votes("1,2,3\n", new() { VotesLayout = Layout.Digg }));
        Refuses(() => Links("1,2\n2,3\n\n2,1\n"), "ReadOptions.FansLayout edges or netinf");
        Refuses(() => Links("1,1\n2,2\n3,3\n2,1\n"), "ReadOptions.FansLayout edges or netinf");
    }

    [Fact]
    public void A_long_list_of_nodes_is_not_taken_for_links() => Assert.Equal(
        "2>1", Links(string.Concat(Enumerable.Range(0, 30_000).Select(node => $"{node},{node}\n")) + "\n1,2\n"));

    [Fact]
    public void Stories_without_ids_are_numbered_on_from_file_to_file()
    {
        using var folder = new TempFolder();
        InputFiles files =
            new() { Votes = [folder.Write("train.txt", "a 1,b 2\n"), folder.Write("test.txt", "c 1,d 2\n")] };
        Assert.Equal("1/a@1 1/b@2 2/c@1 2/d@2", Votes(NetworkReader.Read(files, new()).Network));
    }

    [Theory]
    [InlineData("new.csv", "voter,item,timestamp\n", FileKind.Votes)]
    [InlineData("new.csv", "source,target\n", FileKind.Fans)]
    [InlineData("new.txt", "1 2\n", FileKind.Fans)]
    [InlineData("new.csv", "story,title\n", FileKind.Stories)]
    [InlineData("stories.csv", "story,title,author,date\n", FileKind.Stories)]
    [InlineData("new.csv", "user,weight\n", FileKind.Weights)]
    [InlineData("fans.csv", "user,story,time\n", FileKind.Votes)]
    [InlineData("votes.csv", "user,story\n", FileKind.Votes)]
    [InlineData("new.csv", "user,story\n", null)]
    [InlineData("notes.txt", "Nothing here.\n", null)]
    public void A_file_tells_its_kind(string name, string text, FileKind? kind)
    {
        using var folder = new TempFolder();
        Assert.Equal(kind, NetworkReader.KindOf(folder.Write(name, text), new()));
    }

    [Theory]
    [InlineData("christianity", "cascades.txt", "edges.txt")]
    [InlineData("twitter", "train.txt", "graph.txt")]
    public void A_benchmark_as_published_equals_its_clean_conversion(string set, string votes, string fans)
    {
        var (clean, original) = (Public(set, "votes.csv", "fans.csv"), Public($"{set}/original", votes, fans));
        Assert.Equal(Votes(clean), Votes(original));
        Assert.Equal(Links(clean), Links(original));
    }

    [Fact]
    public void The_Digg_archives_hold_the_same_network_as_their_source()
    {
        var clean = Public("christianity", "votes.csv", "fans.csv");
        var digg = Public("digg-layout", "digg_votes.zip", "digg_friends.zip");
        Assert.Equal(Untimed(Votes(clean)), Untimed(Votes(digg)));
        Assert.Equal(Untimed(Links(clean)).Order(), Untimed(Links(digg)).Order());

        static string[] Untimed(string text) => [.. text.Split(' ').Select(item => item.Split('@')[0])];
    }

    [Fact]
    public void The_NetInf_sample_loads()
    {
        var counts = Public("formats", "netinf-cascades.txt", "netinf-network.txt").Counts;
        Assert.Equal((54, 406, 63), (counts.Stories, counts.Votes, counts.Links));
    }

    private static Engine.Network Public(string folder, string votes, string fans) => NetworkReader.Read(
        new() { Votes = [Repository.PublicData(folder, votes)], Fans = [Repository.PublicData(folder, fans)] },
        new()).Network;
}
