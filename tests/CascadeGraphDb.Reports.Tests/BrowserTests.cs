using PuppeteerSharp;

namespace CascadeGraphDb.Reports.Tests;

public class BrowserTests
{
    [Fact]
    public async Task The_report_opens_offline_sorts_and_searches_with_no_error()
    {
        using var folder = new TempFolder();
        var options = new ReportOptions { Title = Examples.Markup, Stories = [Examples.Markup, "s31"] };
        var address = new Uri(folder.Write("report.html", Report.Create(Examples.Cliques(), options).Html)).AbsoluteUri;

        await using var browser = await Chromium.LaunchAsync();
        await using var page = await browser.NewPageAsync();
        List<string> complaints = [], requests = [];
        page.Console += (_, line) => complaints.Add(line.Message.Text);
        page.PageError += (_, error) => complaints.Add(error.Message);
        page.Request += (_, request) => requests.Add(request.Request.Url);
        await page.GoToAsync(address);
        Assert.Equal(Examples.Markup, await page.GetTitleAsync());
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>("document.images.length"));
        Assert.Equal(20, (await Column(1)).Count);

        await page.ClickAsync("#more");
        await SortBy(2);
        Assert.Equal([.. Enumerable.Range(2, 30).Reverse().Select(votes => $"{votes}"), "2", "1"], await Column(2));
        await SortBy(9);
        await SortBy(9);
        Assert.Equal(["0", "1", "1", "3", "7", "15"], (await Column(9))[..6]);
        Assert.Equal("s31", (await Column(1))[^1]);
        await SortBy(10);
        await SortBy(10);
        Assert.Equal("quiet", (await Column(1))[^1]);

        await page.TypeAsync("#search", "draco THREE");
        Assert.Equal(["Three Galaxies in Draco s7"], await Column(1));
        await page.TypeAsync("#search", "(");
        Assert.Empty(await Column(1));

        await page.SetViewportAsync(new ViewPortOptions { Width = 360, Height = 700 });
        Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 0, 360);
        Assert.Empty(complaints);
        Assert.Equal([address], requests);

        Task SortBy(int column) => page.ClickAsync($"#story-table th:nth-child({column}) button");

        Task<List<string>> Column(int column) => page.EvaluateExpressionAsync<List<string>>(
            $"[...document.querySelectorAll('#story-table td:nth-child({column})')].map(cell => cell.textContent)");
    }
}
