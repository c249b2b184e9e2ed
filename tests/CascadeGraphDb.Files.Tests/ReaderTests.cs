using System.IO.Pipes;
using CascadeGraphDb.Engine;
using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class ReaderTests
{
    [Fact]
    public void Bad_rows_are_counted_and_saved()
    {
        using var folder = new TempFolder();
        var options = new ReadOptions { SkipBadRows = true, BadRowsFile = folder.PathOf("bad.csv") };
        NetworkInput input = Read(PipedVotes, "user,story,time\n=a,s,1710412200000\nb,s,1\nc,s,2\nd,s\n", options);
        Assert.Equal(("s/b@1 s/c@2", 2, 2), (Votes(input.Network), input.Files[0].Rows, input.Files[0].BadRows));
        string[] saved = File.ReadAllLines(options.BadRowsFile);
        Assert.EndsWith(",\"'=a,s,1710412200000\"", saved[1]);
        Assert.Equal("standard input,5,\"line 5, column time: the time is missing.\",\"d,s\"", saved[2]);
    }

    [Fact]
    public void A_file_with_no_good_row_is_refused_even_when_skipping() =>
        Refuses(() => Votes("user,story,time\na,s,x\n", new() { SkipBadRows = true }), "No row of the file is good");

    [Fact]
    public void Signs_of_damage_get_warnings()
    {
        using var folder = new TempFolder();
        InputFiles files = PipedVotes with { Fans = [folder.Write("fans.csv", "fan,friend\n1,2\n")] };
        Assert.Collection(
            Read(files, "user,story,time\n7.27E+17,s,1\n1.0,s,2\n").Warnings,
            warning => Assert.Contains("Only 0 of 2 voters", warning),
            warning => Assert.Contains("'7.27E+17' looks damaged by a spreadsheet", warning),
            warning => Assert.Contains("'1.0'", warning));
    }

    [Fact]
    public void Each_property_of_the_stories_has_one_type()
    {
        Network network = Read(
            new() { Stories = ["-"] },
            "ID,Title,hits,score,zip,isNew\na,1984,3,1,007,true\nb,,4,2.5,12,FALSE\n").Network;
        Assert.Equal(["a", "b"], network.StoryIds);
        Assert.Equal(
            [new("title", "1984"), new("hits", 3L), new("score", 1.0), new("zip", "007"), new("isNew", true)],
            network.StoryProperties["a"]);
        Assert.False(network.StoryProperties["b"].ContainsKey("title"));
    }

    [Fact]
    public void Weights_are_positive_and_given_once()
    {
        InputFiles weights = new() { Weights = ["-"] };
        Assert.Equal(2.5, Read(weights, "user;weight\na;2,5\n").Network.SeedWeights["a"]);
        Refuses(() => Read(weights, "user,weight\na,0\n"), "line 2, column weight: '0'");
        Refuses(() => Read(weights, "user,weight\na,1\na,2\n"), "line 3");
    }

    [Theory]
    [InlineData("1.5\n2\n\n3e2\n")]
    [InlineData("# sizes\nsize\r\n1.5\r\n2\r\n300\r\n")]
    [InlineData("name;size\na;1,5\nb;2\nc;\nd;300\n")]
    [InlineData("tag,value\n#a,1.5\n# b,2\n%c,300\n")]
    [InlineData("rank,value\n1,1.5\n2,2\n3,300\n")]
    [InlineData("{\"a\":\"x\",\"n\":1.5}\n{\"n\":2}\n{\"n\":300}\n")]
    public void Values_come_from_lines_or_a_column(string text) =>
        Assert.Equal([1.5, 2, 300], ValueReader.Read("-", Piping(text.Bytes())));

    [Fact]
    public void Of_several_columns_of_values_one_must_be_named()
    {
        byte[] table = "size,spread\n1,2\n3,4\n".Bytes();
        Refuses(() => ValueReader.Read("-", Piping(table)), "size, spread", "ReadOptions.Columns value=");
        Assert.Equal([2, 4], ValueReader.Read("-", Piping(table, Naming("value=spread"))));
        Assert.Equal([1, 3], ValueReader.Read("-", Piping(table, Naming("value=1"))));
        Assert.Equal([1.5], ValueReader.Read("-", Piping("1,5\n".Bytes(), new() { DecimalMark = ',' })));
        Refuses(() => ValueReader.Read("-", Piping("1\n2\nInfinity\n".Bytes())), "line 3");
        Refuses(() => ValueReader.Read("-", Piping("1\n2\n#N/A\n".Bytes())), "line 3");
        Refuses(() => ValueReader.Read("-", Piping("a,1\nb,2\nTotal,3\n".Bytes())), "line 3", "the total");
    }

    [Theory]
    [InlineData("user,story,time\n", "{0},s,{0}\n")]
    [InlineData("user\tstory\ttime\r", "{0}\ts\t{0}\r")]
    [InlineData("", "{{\"user\":{0},\"story\":\"s\",\"time\":{0}}}\r\n")]
    public async Task A_live_vote_is_delivered_before_the_next_is_sent(string header, string row)
    {
        using var pipe = new AnonymousPipeServerStream(PipeDirection.Out);
        using var end = new AnonymousPipeClientStream(PipeDirection.In, pipe.ClientSafePipeHandle);
        var votes = System.Threading.Channels.Channel.CreateUnbounded<Vote>();
        Task reading = Task.Run(() => VoteStream.Read(end, new(), vote => votes.Writer.TryWrite(vote)));
        pipe.Write(header.Bytes());
        for (int user = 1; user <= 3; user++)
        {
            pipe.Write(string.Format(System.Globalization.CultureInfo.InvariantCulture, row, user).Bytes());
            Vote vote = await votes.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));
            Assert.Equal(new Vote($"{user}", "s", user * Instant.Second, user + Math.Sign(header.Length)), vote);
        }

        pipe.Dispose();
        await reading;
    }

    [Fact]
    public void A_pipe_that_closes_at_once_has_no_votes()
    {
        List<Vote> votes = [];
        VoteStream.Read(new MemoryStream(), new(), votes.Add);
        Assert.Empty(votes);
    }
}
