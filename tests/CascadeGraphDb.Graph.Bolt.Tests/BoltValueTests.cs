using System.Text;
using Neo4j.Driver;

namespace CascadeGraphDb.Graph.Bolt.Tests;

/// <summary>The driver's own types, without a server. Nodes and paths are in the conformance suite.</summary>
public sealed class BoltValueTests
{
    private const long June2009 = 1_243_814_400;

    [Fact]
    public void Times_are_iso_text_with_an_offset_and_no_needless_digits()
    {
        Assert.Equal("2009-06-01T00:00:00Z", Plain(new ZonedDateTime(June2009, 0, Zone.Of(0))));
        Assert.Equal("2009-06-01T00:00:00.123456Z", Plain(new ZonedDateTime(June2009, 123_456_000, Zone.Of(0))));
        Assert.Equal("2009-06-01T02:00:00+02:00", Plain(new ZonedDateTime(June2009, 0, Zone.Of("Europe/Berlin"))));
        Assert.Equal("2009-05-31T20:30:00.001-03:30", Plain(new ZonedDateTime(June2009, 1_000_000, Zone.Of(-12_600))));
        Assert.Equal("2009-06-01T00:00:00", Plain(new LocalDateTime(2009, 6, 1, 0, 0, 0)));
        Assert.Equal("2010-10-10", Plain(new LocalDate(2010, 10, 10)));
        Assert.Equal("10:20:30.105", Plain(new LocalTime(10, 20, 30, 105_000_000)));
        Assert.Equal("10:20:30.5+10:00", Plain(new OffsetTime(10, 20, 30, 500_000_000, 36_000)));
    }

    [Fact]
    public void A_zone_that_this_machine_lacks_keeps_its_instant() =>
        Assert.Equal("2009-06-01T00:00:00.5Z", Plain(new ZonedDateTime(June2009, 500_000_000, Zone.Of("No/Where"))));

    [Theory]
    [InlineData(0, 0, 90, 0, "PT1M30S")]
    [InlineData(0, 0, 0, 0, "PT0S")]
    [InlineData(14, 3, 0, 0, "P1Y2M3D")]
    [InlineData(0, 1, 3600, 500_000_000, "P1DT1H0.5S")]
    [InlineData(0, 0, -91, 500_000_000, "PT-1M-30.5S")]
    public void Durations_are_iso_text(long months, long days, long seconds, int nanos, string expected) =>
        Assert.Equal(expected, Plain(new Duration(months, days, seconds, nanos)));

    [Fact]
    public void Points_are_well_known_text()
    {
        Assert.Equal("SRID=4326;POINT (13.4 52.0)", Plain(new Point(4326, 13.4, 52)));
        Assert.Equal("SRID=9157;POINT Z (1.0 2.0 3.0)", Plain(new Point(9157, 1, 2, 3)));
    }

    [Fact]
    public void Lists_and_maps_are_converted_throughout()
    {
        var value = new Dictionary<string, object>
        {
            ["plain"] = new List<object> { null, true, 1L, 1.0, "0.10" },
            ["odd"] = new List<object> { double.NaN, double.NegativeInfinity, new byte[] { 1, 2 } },
            ["inner"] = new Dictionary<string, object> { ["day"] = new LocalDate(2009, 6, 1) },
        };

        Assert.Equal(
            """{"plain":[null,true,1,1.0,"0.10"],"odd":["NaN","-Infinity","AQI="],"inner":{"day":"2009-06-01"}}""",
            Encoding.UTF8.GetString(CypherJson.Encode(Plain(value)).Span));
    }

    private static object Plain(object value) => BoltValues.Plain(value);
}
