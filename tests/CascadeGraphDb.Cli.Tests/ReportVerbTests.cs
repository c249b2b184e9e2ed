namespace CascadeGraphDb.Cli.Tests;

public sealed class ReportVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string[] _report;

    public ReportVerbTests()
    {
        var (votes, fans) = Networks.PaperFigures().WriteCsv(_folder);
        _report = ["report", "--votes", votes, "--fans", fans];
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task It_writes_the_page_and_the_plots_of_the_named_stories()
    {
        var (page, plots) = (_folder.PathOf("new", "study.html"), _folder.PathOf("plots"));
        var json = (await Run.Of(
        [
            .. _report, "--out", page, "--story", "case3", "--story", "case12", "--title", "Figure 2",
            "--alpha", "0.25", "--plots", plots, "--plot-format", "svg", "--json",
        ])).Json;
        Assert.Equal(["case3", "case12"], json["storyPages"].AsArray().Select(id => (string)id));
        Assert.Equal(Directory.GetFiles(plots).Order(), json["plots"].AsArray().Select(path => (string)path).Order());
        Assert.StartsWith("<svg", File.ReadAllText(Path.Combine(plots, "story-2-case12-cascade-plot.svg")));
        Assert.Equal([page], Directory.GetFiles(_folder.PathOf("new")));
        Assert.Matches("(?s)<title>Figure 2</title>.*α = 0.25", File.ReadAllText(page));
    }

    [Theory]
    [InlineData("no story 'case99'", "--story", "case99")]
    [InlineData("not both", "--story", "case1", "--top", "2")]
    [InlineData("negative", "--top", "-1")]
    [InlineData("needs --plots", "--plot-format", "svg")]
    [InlineData("'gif'", "--plots", "plots", "--plot-format", "gif")]
    public async Task A_refused_run_leaves_the_earlier_page(string cause, params string[] options)
    {
        var page = _folder.Write("report.html", "earlier");
        (await Run.Of([.. _report, "--out", page, .. options])).Refused(cause);
        Assert.Equal("earlier", File.ReadAllText(page));
    }

    [Fact]
    public async Task It_does_not_write_over_data_or_into_a_file()
    {
        var votes = _folder.PathOf("votes.csv");
        (await Run.Of([.. _report, "--out", votes])).Refused(".html");
        (await Run.Of([.. _report, "--out", _folder.PathOf("report.html"), "--plots", votes])).Refused("not a folder");
        Assert.Equal(2, Directory.GetFileSystemEntries(_folder.Root).Length);
    }
}
