using System.Text;
using CsCheck;
using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class TextTests
{
    private const string Clean = "user,story,time\n007,s,1\nJosé,s,2\n", Expected = "s/007@1 s/José@2";

    [Theory]
    [InlineData(Clean)]
    [InlineData("\uFEFFuser,story,time\r\n007,s,1\r\nJosé,s,2")]
    [InlineData("user;story;time\r007;s;1\rJosé;s;2,0\r")]
    [InlineData("sep=;\nuser;story;time;\n007;s;1;\n;;;\nJosé;s;2;\n")]
    [InlineData("user\tstory\ttime\n007\ts\t1\n\n  \nJosé\ts\t2\n")]
    [InlineData("# user story time\n007   s\t1\n # a remark\nJosé s 2\n")]
    [InlineData("\"user\", \"story\", \"time\"\n\"007\", \"s\" , \" 1\"\n\"José\", \"s\", \"2\"\n")]
    [InlineData(" Time Stamp ,Note,ITEM_ID, voter_id\n1,a 5\" disk,s,007\n2,\"two\nlines, \"\"quoted\"\"\",s,José\n")]
    [InlineData("Votes by user and story, 2024\n\n,user,story,time\n0,007,s,1\n1,José,s,2\n")]
    [InlineData("user|story|time|note\n007|s|1|\"So\" she said\nJosé|s|2\n")]
    [InlineData("user,story,time\n007,s,1\n\uFEFFuser,story,time\nJosé,s,2\n")]
    [InlineData("user_name,user_id,story,time\nx,007,s,1\ny,José,s,2\n")]
    [InlineData("""
        {"user":"007","story":"s","time":1}

        {"time":2,"story":"s","user":"Jos\u00e9"}
        """)]
    [InlineData("""
        [
        {"user":{"id":"007"},
         "item":"s","ts":1,"x":"}\""},{"user":{"id":"José"},"item":"s","ts":2}]
        """)]
    public void The_same_table_saved_another_way_gives_the_same_votes(string text) =>
        Assert.Equal(Expected, Votes(text));

    [Theory]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Encodings_are_told_apart(string name, bool marked)
    {
        Encoding encoding = TextDecoder.Named(name);
        Assert.Equal(Expected, Votes([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]));
    }

    [Fact]
    public void A_first_accent_far_into_the_file_still_settles_the_encoding()
    {
        string text = "user,story,time\n" + string.Concat(Enumerable.Repeat("007,s,1\n", 30_000)) + "José,s,2\n";
        Assert.Equal(Expected, Votes(Encoding.Latin1.GetBytes(text)));
    }

    [Fact]
    public void Another_code_page_is_not_guessed()
    {
        byte[] bytes = TextDecoder.Named("windows-1251").GetBytes("user,story,time\nМария,s,1\n");
        Refuses(() => Votes(bytes), "line 2", "ReadOptions.Encoding");
        Assert.Equal("s/Мария@1", Votes(bytes, new() { Encoding = "windows-1251" }));
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_not_replaced() =>
        Refuses(() => Votes([.. Clean.Bytes(), 0xE9, 0x0A]), "line 4");

    [Fact]
    public void Ids_are_text() => Assert.Equal(
        "#tag/1234567890123456789@1 #tag/7@2 #tag/007@3",
        Votes("story,user,time\n#tag,1234567890123456789,1\n#tag,7,2\n#tag,007,3"));

    [Fact]
    public void Ids_of_any_length_and_script_are_one_user_only_if_equal() =>
        Gen.OneOf(Gen.String[Gen.Char["01"], 1, 20], Gen.String[Gen.Char["0a\u00b0"], 1, 10]).Array[500].Check(
            ids => Assert.Equal(
                ids.Distinct(),
                Read(PipedVotes, "user,story,time\n" + string.Concat(ids.Select(id => $"{id},s,1\n"))).Network.UserIds),
            cases: 20);

    [Fact]
    public void JSON_numbers_keep_every_digit() =>
        Assert.Equal("1/1234567890123456789@1", Votes("{\"user\":1234567890123456789,\"story\":1,\"time\":1}"));

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("1,2,3\n4,5,6\n", "ReadOptions.Columns user=N,story=N,time=N")]
    [InlineData("1 2 3\n4 5 6\n", "no header")]
    [InlineData("1 2 3\n4 5 6\n1 2 3\n4 5 6\n1 2 3\n4 5 6\n1 2 3\n4 5 6\n7\n1 2 3 4 5\n", "no header")]
    [InlineData("user,story\na,s\n", "no column for the time")]
    [InlineData("user_id,voter_id,story,time\na,b,s,1\n", "ReadOptions.Columns user=1 or user=2")]
    [InlineData("user,story,time\na,s,1\nb,s,soon\n", "line 3, column time: 'soon'")]
    [InlineData("user,story,time\n,s,1\n", "line 2, column user: the user is missing")]
    [InlineData("time,story,user\n1,s,Doe, Jo\n", "'Jo' stands in column 4")]
    [InlineData("user,story,time\n\"a,s,1\nb,s,2\n", "line 2, column 1: a quote")]
    [InlineData("{\"user\":\"a\",\"story\":\"s\",\"time\":1}\n{\"user\":", "line 2")]
    [InlineData("[{\"user\":\"a\",\"story\":\"s\",\"time\":1}", "ends in the middle")]
    public void What_cannot_be_read_for_certain_is_refused_by_name(string text, string words) =>
        Refuses(() => Votes(text), words);

    [Theory]
    [InlineData("wer,was,wann\n007,s,1\nJosé,s,2\n", "user=wer,story=WAS,time=wann")]
    [InlineData("wer,was,wann\n007,s,1\nJosé,s,2\n", "user=1,story=2,time=3")]
    [InlineData("1,s,007\n2,s,José\n", "user=3,story=2,time=1")]
    [InlineData("user,who,story,time\nx,007,s,1\nx,José,s,2\n", "user=2")]
    public void Options_name_the_columns(string text, string columns) =>
        Assert.Equal(Expected, Votes(text, Naming(columns)));

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_long_file_keeps_its_rows_and_line_numbers(string end)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 60_000).Select(row =>
            row % 777 == 0 ? "" : row % 5001 == 0 ? $"\"u{row}\",s,{row}" : $"u{row},s,{row}");
        string text = $"user,story,time{end}{string.Join(end, rows)}{end}";
        Assert.Equal(60_000 - 78, Read(PipedVotes, text).Network.Counts.Votes);
        Refuses(() => Votes(text + "a,s,never" + end), "line 60,002,");
        Refuses(() => Votes(text + string.Concat(Enumerable.Repeat(end, 100_000)) + "a,s,never"), "line 160,002,");
    }

    [Theory]
    [InlineData(" b ,s,1710412200", "b")]
    [InlineData("b,s,2024-03-14T10:30:00Z,", "b")]
    [InlineData("user,story,time", null)]
    [InlineData(" # a remark", null)]
    [InlineData("b,s,0", null, 1)]
    [InlineData("b,,1710412200", null, 1)]
    [InlineData("b,s,1710412200,x", null, 1)]
    public void An_odd_row_deep_in_a_file_is_read_as_at_its_top(string row, string? user, int badRows = 0)
    {
        string plain = string.Concat(Enumerable.Repeat("a,s,1710412200\n", 12_000));
        NetworkInput input = Read(
            PipedVotes, $"user,story,time\n{plain}{plain}{row}\n{plain}", new() { SkipBadRows = true });
        Assert.Equal(user is null ? ["a"] : ["a", user], input.Network.UserIds);
        Assert.Equal((user is null ? 36_000 : 36_001, badRows), (input.Files[0].Rows, input.Files[0].BadRows));
        Assert.All(input.Files[0].Warnings, warning => Assert.Contains("line 24,002", warning));
    }

    [Fact]
    public void So_is_one_among_links()
    {
        string plain = string.Concat(Enumerable.Repeat("a,b\n", 12_000));
        Assert.Equal("a>b c>d", Links($"fan,friend\n{plain}{plain}fan,friend\nc , d\n{plain}"));
    }

    [Fact]
    public void Any_quoted_id_comes_back_as_it_was() =>
        Gen.Select(Gen.String[Gen.Char["ab,;\t\"' \n\r|é"], 0, 8], Gen.Char[",;\t|"]).Check(each =>
        {
            var (id, separator) = ($"<{each.Item1}>", each.Item2);
            string text = "user,story,time\n\"?\",s,1\n".Replace(',', separator).Replace("?", id.Replace("\"", "\"\""));
            Assert.Equal($"s/{id}@1", Votes(text));
        });
}
