using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class MisreadTimeTests
{
    [Theory]
    [InlineData("1710412200|0|1710412300", 3)]
    [InlineData("1710412200|-1", 3)]
    [InlineData("0|0|0|1710412200", 2)]
    [InlineData("1710412200|1710412300|171041240", 4)]
    [InlineData("1710412200|1710412300|17104124000", 4)]
    [InlineData("1710412200000|0.0|1710412300000", 3)]
    [InlineData("1710412200000|171041220000|1710412300000", 3)]
    [InlineData("2024-03-14T10:30:00Z|0", 3)]
    [InlineData("2024-03-14T10:30:00Z|1970-01-01T00:00:00Z|2024-03-14T10:31:00Z", 3)]
    [InlineData("2024-03-14|0001-01-01|2024-03-15", 3)]
    [InlineData("2024-03-14T10:30:00|2024-03-14T10:31:00|2024-03-14T10:3", 4)]
    [InlineData("2024-03-14 10:30|2024-03-15 10:31|2024-03-1", 4)]
    [InlineData("14/03/2024 10:30|15/03/2024 10:31|15/03/20", 4)]
    public void An_unknown_or_cut_time_among_calendar_times_is_a_bad_row(string times, int line) =>
        Refuses(() => Times("time", times), $"line {line}, column time", "cut short");

    [Fact]
    public void Neither_many_zeros_at_the_top_nor_a_named_unit_hides_them()
    {
        Refuses(() => Times("time", string.Concat(Enumerable.Repeat("0|", 500)) + "1710412200"), "line 2,");
        Refuses(() => Times("time", "1710412200000|0", new() { TimeUnit = TimeUnit.Milliseconds }), "line 3,");
    }

    [Theory]
    [InlineData("0|0|5|86400")]
    [InlineData("-1|0|1")]
    [InlineData("0|173748|120971777|169447119|196607938")]
    [InlineData("0|100000000|400000000|800000000|1300000000|1900000000")]
    public void Times_counted_from_zero_stay_fine(string times) =>
        Assert.Equal(times.Replace('|', ' '), Times("time", times));

    [Theory]
    [InlineData("time", "202403141030")]
    [InlineData("year,month,day,hour,minute", "2024,3,14,10,30")]
    [InlineData("Day,Month,Year,Time", "14,Mar,24,10:30")]
    [InlineData("year,month,day,hour,minute,second", "2024.0,3.0,14.0,10.0,30.0,0.0")]
    [InlineData("year,day,hour,minute", "2024,74,10,30")]
    [InlineData("year,week,day,time", "2024,11,4,10:30:00")]
    [InlineData("date,hour,minute", "14/03/2024,10,30")]
    [InlineData("date,hour", "2024-03-14,10:30")]
    [InlineData("day,time", "2024-03-14,10:30 AM")]
    [InlineData("date,time", "2024-03-14,11:30:00+01:00")]
    [InlineData("date,time", "2024-03-14,1030")]
    [InlineData("date,time", "20240314,103000")]
    [InlineData("date,time", "2024-03-14 00:00:00,0.4375")]
    [InlineData("date,time", "2024-03-14,1710412200")]
    [InlineData("year,month,timestamp", "2024,3,2024-03-14T10:30:00Z")]
    [InlineData("date_day,date_month,date_year,date_hour,date_minute", "14,3,2024,10,30")]
    [InlineData("date,time_of_day", "2024-03-14,1030")]
    [InlineData("day,hour,minute", "19796,10,30")]
    public void The_parts_of_a_time_are_joined(string header, string cells) =>
        Assert.Equal("1710412200", Times(header, cells));

    [Theory]
    [InlineData("1970-01-01T00:00:01.25+00:00|1970-01-01T00:00:01.5|1970-01-02", "1.25 1.5 86400")]
    [InlineData("1970-10-10|1970-11-1", "24364800 26265600")]
    public void A_date_that_is_only_shorter_is_not_cut_short(string times, string seconds) =>
        Assert.Equal(seconds, Times("time", times));

    [Fact]
    public void A_clock_may_have_lost_its_zeros() =>
        Assert.Equal("84600 87300", Times("date,time", "1970-01-01,2330|1970-01-02,15"));

    [Fact]
    public void Options_name_the_parts() => Assert.Equal(
        "1710374400", Times("tag,monat,jahr", "14,3,2024", Naming("day=tag,month=monat,year=jahr")));

    [Theory]
    [InlineData("month,day", "3,14", "no year")]
    [InlineData("date,time", "2024-03-14,23|2024-03-15,1", "ReadOptions.Columns hour=4")]
    [InlineData("date,time", "2024-03-14,10:30|2024-03-14,10:31|2024-03-15,", "line 4")]
    [InlineData("year,month,day", "2024,3,14|2024,2,30", "line 3")]
    public void Parts_that_make_no_time_are_refused(string header, string cells, string words) =>
        Refuses(() => Times(header, cells), words);

    [Fact]
    public void The_advice_for_such_hours_gives_the_right_times() =>
        Assert.Equal("82800 90000", Times("date,time", "1970-01-01,23|1970-01-02,1", Naming("hour=4")));

    private static string Times(string header, string rows, ReadOptions? options = null)
    {
        string text = string.Concat(rows.Split('|').Select((cells, user) => $"{user},s,{cells}\n"));
        return string.Join(
            ' ', Votes($"user,story,{header}\n{text}", options).Split(' ').Select(vote => vote.Split('@')[1]));
    }
}
