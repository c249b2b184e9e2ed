using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

/// <summary>Which files of a folder are read, and which of their rows.</summary>
public sealed class ChoosingTests : IDisposable
{
    private const string Header = "user,story,time\n";
    private const string Events = "type,user,story,time,friend\nvote,a,s,1,\nfollow,b,,,a\nshare,b,s,2,\nlike,c,s,3,\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_folder_is_its_tables_without_marks_and_checksums()
    {
        _folder.Write("part-0.csv", Header + "a,s,1\n");
        _folder.Write("day=2/part-1.csv", Header + "b,s,2\n");
        string[] marks = ["_SUCCESS", ".part-0.csv.crc", "_temporary/part-2.csv"];
        Array.ForEach(marks, name => _folder.Write(name, Header + "x,s,3\n"));
        _folder.Write("fans.csv", "fan,friend\nb,a\n");
        NetworkInput input = NetworkReader.Read(new() { Votes = [_folder.Root], Fans = [_folder.Root] }, new());
        Assert.Equal(("s/a@1 s/b@2", "b>a"), (Votes(input.Network), Links(input.Network)));
        Assert.Equal([2, 1], input.Files.Select(file => file.Files));
        Assert.Empty(input.Files.SelectMany(file => file.Warnings));
    }

    [Fact]
    public void A_part_that_has_lost_its_header_is_not_passed_over_in_silence()
    {
        _folder.Write("part-0.csv", Header + "a,s,1\n");
        _folder.Write("part-1.csv", "b,s,2\n");
        Assert.Contains("part-1.csv", Assert.Single(ReadFolder(new()).Files[0].Warnings));
    }

    [Fact]
    public void A_column_that_Parquet_is_split_by_comes_from_the_folders()
    {
        File.WriteAllBytes(_folder.Write("story=a%2Fb/0.parquet", ""), Packing.Parquet(new Unsplit("u", 1)));
        Assert.Equal("a/b/u@1", Votes(ReadFolder(new()).Network));
    }

    [Fact]
    public void A_file_may_be_the_story()
    {
        _folder.Write("one.csv", "user,time\na,1\n");
        File.WriteAllBytes(_folder.PathOf("v1.2.csv.gz"), Packing.Gzip((Header + "b,s,2\n").Bytes()));
        Assert.Equal("one/a@1 v1.2/b@2", Votes(ReadFolder(new() { StoryFromFile = true }).Network));
    }

    [Fact]
    public void Conditions_choose_rows_for_the_votes_and_the_links()
    {
        string events = _folder.Write("events.csv", Events);
        var network = NetworkReader.Read(
            new() { Votes = [events], Fans = [events] },
            new() { Where = [new("type", "vote"), new("type", "share"), new("fans:type", "follow")] }).Network;
        Assert.Equal(("s/a@1 s/b@2", "b>a"), (Votes(network), Links(network)));
        Assert.Equal("b>a", Links(Events, new() { Where = [new("Type", "follow")] }));
        Assert.Equal("s/b@2", Votes(Events, new() { Where = [new("1", "share"), new("story", "s")] }));
    }

    [Fact]
    public void A_condition_that_fits_nothing_says_so()
    {
        Refuses(() => Votes(Events, new() { Where = [new("kind", "vote")] }), "no column 'kind'");
        Assert.Equal(
            ["No row has type=Vote."],
            Read(PipedVotes, Events, new() { Where = [new("type", "Vote")] }).Files[0].Warnings);
    }

    [Fact]
    public void Packed_streams_may_follow_each_other()
    {
        byte[][] pieces = [(Header + "a,s").Bytes(), [], ",1\nb,s,2\n".Bytes()];
        Assert.Equal("s/a@1 s/b@2", Votes([.. pieces.SelectMany(Packing.Bzip2)]));
        Assert.Equal("s/a@1 s/b@2", Votes([.. pieces.SelectMany(Packing.Zstd)]));
    }

    [Fact]
    public void Zstd_may_have_the_longest_window()
    {
        // A frame that gives no size, asks for a window of 2^31 bytes, and holds one block as it is.
        byte[] text = (Header + "a,s,1\n").Bytes();
        Assert.Equal(
            "s/a@1", Votes([0x28, 0xB5, 0x2F, 0xFD, 0, (31 - 10) << 3, (byte)((text.Length << 3) | 1), 0, 0, .. text]));
    }

    private NetworkInput ReadFolder(ReadOptions options) =>
        NetworkReader.Read(new() { Votes = [_folder.Root] }, options);

    public sealed record Unsplit(string User, long Time);
}
