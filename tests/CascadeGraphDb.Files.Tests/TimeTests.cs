using System.Globalization;
using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class TimeTests
{
    [Theory]
    [InlineData("1710412200")]
    [InlineData("1710412200.0")]
    [InlineData("1710412200000")]
    [InlineData("1.7104122e+12")]
    [InlineData("1710412200000000")]
    [InlineData("1710412200000000999")]
    [InlineData("1,710,412,200")]
    [InlineData("2024-03-14T10:30:00Z")]
    [InlineData("2024-03-14 10:30")]
    [InlineData("2024-03-14T12:30:00+02:00")]
    [InlineData("2024-03-14 05:30:00-05")]
    [InlineData("2024-03-14T10:30:00.000+0000")]
    [InlineData("2024-03-14 10:30:00 UTC")]
    [InlineData("20240314T103000Z")]
    [InlineData("20240314103000")]
    [InlineData("2024/03/14 10:30:00")]
    [InlineData("14/03/2024 10:30")]
    [InlineData("14.03.2024, 10:30:00")]
    [InlineData("3/14/24 10:30 AM")]
    [InlineData("14-Mar-24 10:30")]
    [InlineData("14 March 2024 10:30")]
    [InlineData("March 14th, 2024 at 10:30 AM")]
    [InlineData("Thu Mar 14 10:30:00 +0000 2024")]
    [InlineData("Thu, 14 Mar 2024 10:30:00 GMT")]
    [InlineData("10:30 AM · Mar 14, 2024")]
    [InlineData("Thu Mar 14 2024 11:30:00 GMT+0100 (Central European Time)")]
    public void Every_spelling_gives_the_same_instant(string time) => Assert.Equal("1710412200", Times(time));

    [Theory]
    [InlineData("1|2|17", "1 2 17")]
    [InlineData("-3|0|0.000001", "-3 0 0.000001")]
    [InlineData("1,125|2,5", "1.125 2.5")]
    [InlineData("1710412200.123456|2024-03-14T10:30:01.1234569Z", "1710412200.123456 1710412201.123456")]
    [InlineData("01/02/1970|13/02/1970", "2678400 3715200")]
    [InlineData("01/02/1970|01/13/1970", "86400 1036800")]
    [InlineData("01/01/1970", "0")]
    public void A_column_is_settled_once(string times, string seconds) => Assert.Equal(seconds, Times(times));

    [Fact]
    public void The_date_that_settles_the_order_may_come_late() =>
        Assert.StartsWith("2678400 ", Times(string.Concat(Enumerable.Repeat("01/02/1970|", 5000)) + "13/02/1970"));

    [Theory]
    [InlineData("01/02/2024|03/04/2024", "ReadOptions.DateOrder")]
    [InlineData("13/02/2024|02/13/2024", "line 3")]
    [InlineData("24-03-14", "ReadOptions.DateOrder")]
    [InlineData("1710412200|1710412201|1710412200000", "ReadOptions.TimeUnit")]
    [InlineData("1710412200000|1710412201000|1710412200", "ReadOptions.TimeUnit")]
    [InlineData("2024-03-14|2024-03-15|45365", "line 4")]
    [InlineData("1|2|2024-03-14", "line 4")]
    [InlineData("1,234", "ReadOptions.DecimalMark")]
    [InlineData("1.5|2,5", "line 3")]
    [InlineData("10:30", "not a time")]
    [InlineData("March 14", "not a time")]
    [InlineData("2024-02-30T00:00:00", "not a time")]
    [InlineData("NaN", "not a time")]
    [InlineData("1e28", "line 2")]
    public void A_time_that_could_be_misread_is_refused(string times, string words) =>
        Refuses(() => Times(times), words);

    [Fact]
    public void Options_settle_what_the_column_does_not()
    {
        Assert.Equal("86400", Times("01/02/1970", new() { DateOrder = DateOrder.MonthFirst }));
        Assert.Equal("1.5", Times("1500", new() { TimeUnit = TimeUnit.Milliseconds }));
        Assert.Equal("1710412200", Times("45365.4375", new() { TimeUnit = TimeUnit.ExcelDays }));
        Assert.Equal("1234", Times("1,234", new() { DecimalMark = '.' }));
    }

    [Fact]
    public void A_date_and_a_time_of_day_in_two_columns_are_joined() =>
        Assert.Equal("s/a@1710412200", Votes("user,story,date,time\na,s,14/03/2024,10:30\n"));

    [Theory]
    [InlineData("45365.4375", "ReadOptions.TimeUnit excel")]
    [InlineData("20240314", "If they are dates")]
    [InlineData("1.71041E+09", "rounded by a spreadsheet")]
    public void Numbers_that_a_spreadsheet_may_have_made_get_a_warning(string time, string words) =>
        Assert.Contains(words, Assert.Single(Read(PipedVotes, $"user,story,time\na,s,{time}").Files[0].Warnings));

    [Fact]
    public void The_culture_changes_nothing()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.DateTimeFormat.ShortDatePattern) = (",", "dd/MM/yyyy");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal("1036800 1710412200.5", Times("01/13/1970|1710412200.5"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string Times(string times, ReadOptions? options = null)
    {
        string rows = string.Concat(times.Split('|').Select((time, user) => $"{user}\ts\t{time}\n"));
        return string.Join(
            ' ', Votes("user\tstory\ttime\n" + rows, options).Split(' ').Select(vote => vote.Split('@')[1]));
    }
}
