namespace CascadeGraphDb.Cli.Tests;

public sealed class FitVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <summary>Their logarithms to base 2 are 0 to 7, with mean 3.5 and variance 5.25.</summary>
    private string Powers => _folder.Write("powers.txt", "1\n2\n4\n8\n16\n32\n64\n128\n");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Values_give_an_object_for_each_family()
    {
        var json = (await Run.Of("fit", "--values", Powers, "--continuous", "--xmin", "2", "--json")).Json;
        Near.Equal(3.5 * Math.Log(2), (double)json["lognormal"]["mu"]);
        Near.Equal(Math.Sqrt(5.25) * Math.Log(2), (double)json["lognormal"]["sigma"]);
        Near.Equal(1 + (1 / (3 * Math.Log(2))), (double)json["powerLaw"]["alpha"]);
        Assert.Equal((2, 0.875), ((double)json["powerLaw"]["xmin"], (double)json["powerLaw"]["share"]));
        Assert.All(["weibull", "mixedWeibull", "doubleParetoLognormal"], family =>
        {
            Assert.InRange((double)json[family]["ks"], 0, 0.3);
            Assert.InRange((double)json[family]["logLikelihood"], -40, -30);
        });
    }

    [Fact]
    public async Task Intervals_p_values_and_comparisons_come_on_request()
    {
        string[] args = ["fit", "--values", Powers, "--bootstrap", "10", "--p-values", "10", "--compare"];
        var json = (await Run.Of([.. args, "--json"])).Json;
        Assert.True((bool)json["discrete"]);
        Assert.InRange((double)json["lognormal"]["mu"], (double)json["lognormal"]["intervals"]["mu"][0], 9);
        Assert.InRange((double)json["lognormal"]["pValue"], 0.1, 1);
        Assert.NotEmpty(json["comparisons"].AsArray());
        Assert.Matches(@"(?s)mu \S+ \[\S+, \S+\].*Vuong", (await Run.Of(args)).Succeeded().Out);
    }

    [Fact]
    public async Task A_network_gives_six_properties_or_those_named()
    {
        var (votes, fans) = Networks.PaperFigures().WriteCsv(_folder);
        var json = (await Run.Of("fit", "--votes", votes, "--fans", fans, "--json")).Json.AsObject();
        Assert.Equal(
            ["cascades", "size", "spread", "diameter", "avgPathLength", "log10TotalPaths"],
            json.Select(one => one.Key));
        Assert.Equal((12, 13), ((int)json["cascades"]["count"], (int)json["size"]["count"]));
        var text = (await Run.Of("fit", "--votes", votes, "--fans", fans, "--property", "size")).Succeeded().Out;
        Assert.StartsWith("Cascade size: 13 discrete values", text);
        Assert.DoesNotContain("Spread", text);
    }

    [Fact]
    public async Task Properties_have_their_floors_unless_told_otherwise()
    {
        var (votes, fans) = Networks.PaperFigures().WriteCsv(_folder);
        string[] fit = ["fit", "--votes", votes, "--fans", fans, "--json"];

        Assert.Equal(2, (double)(await Run.Of(fit)).Json["size"]["floor"]);
        Assert.Null((await Run.Of([.. fit, "--floor", "none"])).Json["size"]["floor"]);
        (await Run.Of([.. fit, "--floor", "3"])).Refused("--property");
    }

    [Fact]
    public async Task A_table_of_counts_is_fitted_from_its_floor()
    {
        var table = _folder.Write("table.csv", "value,count\n1,7\n2,30\n3,20\n5,9\n8,4\n20,1\n");

        var json = (await Run.Of("fit", "--values", table, "--floor", "2", "--json")).Json;

        Assert.Equal((64, 7, 2.0), ((int)json["count"], (int)json["leftOut"], (double)json["floor"]));
    }

    [Fact]
    public async Task Values_that_cannot_be_fitted_are_a_result()
    {
        var json = (await Run.With(["fit", "--values", "-", "--json"], input: "3\n3\n3\n3\n3\n3\n")).Json;
        Assert.Equal("notFittable", (string)json["powerLaw"]["status"]);
        Assert.Contains("equal", (string)json["powerLaw"]["reason"]);
        Assert.Null(json["best"]);
    }

    [Theory]
    [InlineData("not both", "--discrete", "--continuous")]
    [InlineData("xmin must", "--xmin", "0")]
    [InlineData("--floor must", "--floor", "1,5")]
    [InlineData("--floor must", "--floor", "-1")]
    [InlineData("from 10", "--bootstrap", "2")]
    [InlineData("--threads", "--threads", "0")]
    [InlineData("alone", "--property", "size")]
    [InlineData("alone", "--votes", "votes.csv")]
    public async Task Bad_options_are_refused(string cause, params string[] options) =>
        (await Run.Of(["fit", "--values", Powers, .. options])).Refused(cause);

    [Fact]
    public async Task An_unknown_property_is_refused_with_the_known_ones() =>
        (await Run.Of("fit", "--property", "girth")).Refused("girth", "diameter");
}
