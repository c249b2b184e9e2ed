using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class MisreadTextTests
{
    private const string Both = "s/a@1 s/b@2";

    [Theory]
    [InlineData("user,story,time,text\na,s,1,\"so, it\nb,s,2,he said\"\n")]
    [InlineData("text\tuser\tstory\ttime\n\"so\ta\ts\t1\nit is 5\"\tb\ts\t2\n")]
    [InlineData("user;text;story;time\r\na;\"so;s;1\r\nb;said\";s;2\r\n")]
    public void A_stray_quote_does_not_join_rows(string text)
    {
        Refuses(() => Votes(text, new() { SkipBadRows = true }), "line 2", "1 further row", "ReadOptions.Quotes none");
        Assert.Equal(Both, Votes(text.Replace("so, it", "so"), new() { Quotes = Quoting.None }));
        Assert.Single(Votes(text, new() { Quotes = Quoting.Doubled }).Split(' '));
    }

    [Fact]
    public void Among_links_it_gets_a_warning() => Assert.Contains(
        "1 further row", Assert.Single(Read(PipedFans, "fan,friend,note\na,b,\"x\nc,d,y\"\n").Files[0].Warnings));

    [Theory]
    [InlineData("text,user,story,time\n\"one\ntwo\",a,s,1\nx,b,s,2\n")]
    [InlineData("user,story,time,text\na,s,1,\"one\nwell, two, three, four\"\nb,s,2,\n")]
    [InlineData("user,text,story,time\na,\"he said \\\"yes\\\", then \\\\\",s,1\nb,\"5\\\"\",s,2\n")]
    [InlineData("user,text,story,time\na,\"C:\\\",s,1\nb,\"\\\"\"x\"\"\",s,2\n")]
    [InlineData("\"user\",\"story\",\"time\"\n\"7\",\"a\",\"s\",1\n\"3\",\"b\",\"s\",2\n")]
    [InlineData("user\tstory\ttime\n1\ta\ts\t1\n2\tb\ts\t2\n")]
    [InlineData("""
        {"user":"a","story":"s","time":1,"x":-Infinity,"\ud83d":"NaN","x":2}
        {"user":"b","story":"s","time":2,"x":[NaN],"y":"\udc00	"}
        """)]
    [InlineData("""{"data":[{"user":"a","story":"s","time":1},{"user":"b","story":"s","time":2}],"meta":{}}""")]
    public void What_stands_in_other_columns_does_no_harm(string text) => Assert.Equal(Both, Votes(text));

    [Theory]
    [InlineData("who,what,said\nu1,x,fine\nu2,y,user post time\nu3,z,it is so\n", "It starts: who, what, said")]
    [InlineData("1 7 2 1500000000\n2 7 2 1500000001\n", "user=N,story=N,time=4")]
    [InlineData("1,7,1500000000,1500000000\n2,7,1500000001,1500000001\n", "time=N")]
    [InlineData("user,time\na,1\n", "ReadOptions.StoryFromFile")]
    [InlineData("{\"user\":\"a\",\"user\":\"b\",\"story\":\"s\",\"time\":1}", "'user' stands twice")]
    public void Advice_goes_by_the_contents(string text, string words) => Refuses(() => Votes(text), words);

    [Theory]
    [InlineData("[removed]")]
    [InlineData("(null)")]
    [InlineData("<NA>")]
    [InlineData("Anonymous")]
    [InlineData("a|b")]
    public void An_id_that_is_no_one_user_gets_a_warning(string id) =>
        Assert.Contains(id, Assert.Single(Read(PipedVotes, $"user,story,time\n{id},s,1\n").Warnings));

    [Theory]
    [InlineData("user,friends\na,\"b, c\"\nd,None\n")]
    [InlineData("user,friends\na,b|c\nd,\n")]
    [InlineData("user,friends\na,\"['b', 'c']\"\nd,[]\n")]
    [InlineData("user;friends\na;{b,c}\n")]
    [InlineData("{\"user\":\"a\",\"friends\":[\"b\",\"c\"]}\n{\"user\":\"d\",\"friends\":[]}")]
    public void A_list_in_a_cell_is_a_row_for_each_member(string text) =>
        Assert.Equal("a>b a>c", Links(text, Naming("friend=friends")));

    [Fact]
    public void Lists_may_hold_stories_or_run_side_by_side()
    {
        const string Tagged = """{"user":"a","time":1,"tags":[{"text":"s"},{"text":"t"}]}""";
        Assert.Equal("s/a@1 t/a@1", Votes(Tagged, Naming("story=tags.text")));
        Assert.Equal("t/a@1", Votes(Tagged, Naming("story=tags[1].text")));
        Refuses(() => Votes(Tagged, Naming("story=tags")), "is no id");
        Assert.Equal(Both, Votes("""{"story":"s","user":["a","b"],"time":[1,2]}"""));
        Assert.Equal("a>b a>c", Links("fan,friend\na,b/c\n", new() { ListSeparator = '/' }));
    }

    [Theory]
    [InlineData(200)]
    [InlineData(6000)]
    public void A_named_key_may_first_come_late(int rows) => Assert.Equal(
        "s/a@1",
        Votes(
            string.Concat(Enumerable.Repeat("{\"user\":\"x\",\"time\":1}\n", rows))
                + "{\"user\":\"a\",\"time\":1,\"rt\":{\"id\":\"s\"}}",
            Naming("story=rt.id") with { SkipBadRows = true }));

    [Fact]
    public void A_line_of_separators_takes_no_memory_for_its_cells()
    {
        byte[] text = $"user,story,time\na,s,1\nb,s,2{new string(',', 4_000_000)}x\n".Bytes();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refuses(() => Votes(text), "line 3");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20L * text.Length);
    }

    [Theory]
    [InlineData("story;score;size\na;1,5;1.200\nb;2;3\nTotal;3,5;1.203\n", ',')]
    [InlineData("story\tscore\tsize\na\t1,5\t1200\nb\t2\t3\ntotal\t\t1203\n", ',')]
    [InlineData("story;score;size\na;1,5;1200\nb;NA;3\n", null)]
    [InlineData("title,story,score,size\nx,a,1.5,\"1,200\"\ny,b,2,3\nGrand Total,,3.5,\n", '.')]
    public void Stories_heed_the_decimal_mark_and_have_no_total(string text, char? mark)
    {
        var network = Read(new() { Stories = ["-"] }, text, new() { DecimalMark = mark }).Network;
        Assert.Equal(["a", "b"], network.StoryIds);
        Assert.Equal((1.5, 1200L), (network.StoryProperties["a"]["score"], network.StoryProperties["a"]["size"]));
    }

    [Theory]
    [InlineData("value,count\n1,2\n5,0\n7,1\n")]
    [InlineData("Frequency;size\n2;1\n1;7\n")]
    [InlineData("word,count\na,1\nb,1\nc,7\n")]
    [InlineData("{\"size\":1,\"count\":2}\n{\"size\":7,\"count\":1}")]
    public void A_value_counts_as_often_as_its_table_says(string text) =>
        Assert.Equal([1, 1, 7], ValueReader.Read("-", Piping(text.Bytes())));

    [Theory]
    [InlineData("1.5", "is not a count")]
    [InlineData("-1", "is not a count")]
    [InlineData("1e12", "add up to more")]
    public void A_count_is_a_whole_number_of_some_size(string count, string words) =>
        Refuses(() => ValueReader.Read("-", Piping($"value,count\n1,{count}\n".Bytes())), "line 2", words);
}
