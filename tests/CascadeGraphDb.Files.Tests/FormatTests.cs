using System.IO.Compression;
using static CascadeGraphDb.Files.Tests.Packing;
using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class FormatTests
{
    private const string Header = "user,story,time\n", Clean = Header + "007,1,1710412200\nduo,1,1710412201\n";
    private const string Expected = "1/007@1710412200 1/duo@1710412201";
    private static readonly DateTime First = new(2024, 3, 14, 10, 30, 0, DateTimeKind.Utc);
    private static readonly object[][] VoteRows =
        [["User", "Story", "Time"], ["007", 1, First], ["duo", 1, First.AddSeconds(1)]];

    public static TheoryData<string> Formats =>
        ["gzip", "bzip2", "zstd", "zip", "digg zip", "tar.gz", "xlsx", "parquet", "parquet.gz"];

    public static byte[] Sample(string format) => format switch
    {
        "gzip" => Gzip(Clean.Bytes()),
        "bzip2" => Bzip2(Clean.Bytes()),
        "zstd" => Zstd(Clean.Bytes()),
        "zip" => Zip(
            null, ("README", "Some votes."), ("__MACOSX/._v.csv", "\0"), ("v.csv", Clean), ("f.csv", "fan,friend\n")),
        "digg zip" => Zip("digg2009_user", ("v.csv", Clean)),
        "tar.gz" => Gzip(Tar(("a/1.csv", Header + "007,1,1710412200\n"), ("a/2.csv", Header + "duo,1,1710412201\n"))),
        "xlsx" => Workbook(("About", [["Some votes"]]), ("Votes", [["A title"], .. VoteRows])),
        "parquet" => Packing.Parquet<TypedVote>(new("007", 1, First, [1]), new("duo", 1, First.AddSeconds(1), [])),
        _ => Gzip(Sample("parquet")),
    };

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_gives_the_same_votes(string format) => Assert.Equal(Expected, Votes(Sample(format)));

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_download_that_was_cut_short_is_refused(string format) =>
        Refuses(() => Votes(Sample(format)[..^6]), "cut short");

    [Fact]
    public void A_changed_byte_in_a_zip_is_found_by_its_checksum()
    {
        var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create))
        {
            using Stream entry = archive.CreateEntry("v.csv", CompressionLevel.NoCompression).Open();
            entry.Write(Clean.Bytes());
        }

        byte[] bytes = zip.ToArray();
        bytes[bytes.AsSpan().IndexOf("duo"u8)] = (byte)'r';
        Refuses(() => Votes(bytes), "checksum");
    }

    [Fact]
    public void Another_password_comes_from_the_options()
    {
        byte[] zip = Zip("sesame", ("v.csv", Clean));
        Refuses(() => Votes(zip), "standard input#v.csv");
        Assert.Equal(Expected, Votes(zip, new() { ZipPassword = "sesame" }));
    }

    [Fact]
    public void One_workbook_can_hold_the_whole_network()
    {
        using var folder = new TempFolder();
        string book = folder.PathOf("book.xlsx");
        File.WriteAllBytes(book, Workbook(
            ("a", VoteRows), ("b", [["fan", "friend"], ["duo", "007"]]), ("c", [["story", "title"], [1, "One"]])));
        var network = NetworkReader.Read(new() { Votes = [book], Fans = [book], Stories = [book] }, new()).Network;
        Assert.Equal((Expected, "duo>007"), (Votes(network), Links(network)));
        Assert.Equal([new("title", "One")], network.StoryProperties["1"]);
    }

    [Fact]
    public void Of_two_sheets_of_votes_one_must_be_named()
    {
        using var folder = new TempFolder();
        string book = folder.PathOf("book.xlsx");
        File.WriteAllBytes(book, Workbook(("Old", VoteRows[..2]), ("New", VoteRows)));
        Refuses(() => NetworkReader.Read(new() { Votes = [book] }, new()), "book.xlsx#Old", "book.xlsx#New");
        Assert.Equal(Expected, Votes(NetworkReader.Read(new() { Votes = [book + "#new"] }, new()).Network));
        Refuses(() => NetworkReader.Read(new() { Votes = [book + "#none"] }, new()), "no such sheet");
    }

    [Fact]
    public void Each_limit_names_the_option_that_raises_it()
    {
        string longId = Header + new string('a', 3000) + ",s,1\n";
        Refuses(() => Votes(longId), "3,000 characters", "ReadLimits.IdLength");
        Assert.EndsWith("a@1", Votes(longId, new() { Limits = new() { IdLength = 3000 } }));
        Refuses(() => Votes(longId, new() { Limits = new() { LineLength = 1000 } }), "line 2", "ReadLimits.LineLength");

        string deep = $"{{\"user\":1,\"story\":1,\"time\":1,\"x\":{new string('[', 80)}{new string(']', 80)}}}";
        Refuses(() => Votes(deep), "ReadLimits.JsonDepth");
        Assert.Equal("1/1@1", Votes(deep, new() { Limits = new() { JsonDepth = 81 } }));

        string padded = Clean + new string(' ', 2 << 20);
        var small = new ReadOptions { Limits = new() { UnpackedMegabytes = 1 } };
        Refuses(() => Votes(Gzip(padded.Bytes()), small), "ReadLimits.UnpackedMegabytes");
        Refuses(() => Votes(Zip(null, ("v.csv", padded)), small), "ReadLimits.UnpackedMegabytes");
        Refuses(
            () => Votes(Enumerable.Range(0, 9).Aggregate(Clean.Bytes(), (bytes, _) => Gzip(bytes))), "too many times");
    }

    public sealed record TypedVote(string UserId, long? StoryId, DateTime Timestamp, List<int> Tags);
}
