using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;

namespace CascadeGraphDb.Reports.Tests;

public partial class ReportTests
{
    private static readonly Report Figure2 = Report.Create(Networks.PaperFigures(), new ReportOptions { Top = 2 });

    [Fact]
    public void The_summary_has_the_totals_of_the_papers_figure()
    {
        Assert.Equal(13, Figure2.Cascades);
        Assert.Contains("They form 13 cascades in 12 stories", Figure2.Text());
        Assert.Contains("The largest has 7: its seed is c11n1, in story case11", Figure2.Text());
    }

    [Fact]
    public void The_stories_with_the_most_fan_votes_get_pages() =>
        Assert.Equal(["case11", "case12"], Figure2.StoryPages);

    [Fact]
    public void Ids_and_figure_names_are_unique_and_every_link_has_its_target()
    {
        string[] ids = [.. Id().Matches(Figure2.Html).Select(match => match.Groups[1].Value)];
        Assert.Distinct(ids);
        Assert.All(Reference().Matches(Figure2.Html), match => Assert.Contains(match.Groups[1].Value, ids));
        Assert.Distinct(Figure2.Figures.Select(figure => figure.Name));
    }

    [Fact]
    public void The_page_does_not_depend_on_the_run_the_threads_or_the_culture()
    {
        System.Globalization.CultureInfo.CurrentCulture = new("sv-SE");
        var options = new ReportOptions { Top = 2, Fits = new FitOptions { Threads = 1 } };
        Assert.Equal(Figure2.Html, Report.Create(Networks.PaperFigures(), options).Html);
    }

    [Fact]
    public void Ids_and_titles_stay_text_in_the_page_and_out_of_file_names()
    {
        var report = Report.Create(Examples.Cliques(), new ReportOptions { Stories = [Examples.Markup, "quiet"] });
        Assert.DoesNotContain("<img", report.Html);
        Assert.DoesNotContain('\u202E', report.Html);
        Assert.Contains("&lt;/script&gt;&lt;img src=x", report.Html);
        Assert.Contains("This story has no cascade", report.Html);
        Assert.All(report.Figures, figure => Assert.Matches("^[A-Za-z0-9-]+$", figure.Name));
    }

    [Fact]
    public void An_unknown_story_is_refused() => Assert.Contains(
        "'case99'",
        Assert.Throws<InputException>(
            () => Report.Create(Networks.PaperFigures(), new() { Stories = ["case99"] })).Message);

    [Fact]
    public void No_votes_give_a_page_that_says_so() =>
        Assert.Contains("There are no votes", Report.Create(new Network(new VoteLog(), new LinkLog())).Html);

    [Fact]
    public void No_cascade_gives_a_page_that_says_why()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        votes.Add("uno", "s", 0);
        links.Add("1", "2");
        var report = Report.Create(new Network(votes, links));
        Assert.Matches("There is no cascade.*the same ids", report.Text());
        Assert.Empty(report.Figures);
    }

    [Fact]
    public void A_story_past_the_limit_on_components_is_named_as_such()
    {
        var options = new ReportOptions { Cascades = new CascadeOptions { MaxPhiComponents = 2 } };
        var text = Report.Create(Networks.Of(Networks.Clique(6)), options).Text();
        Assert.Contains("passed by 1 story", text);
        Assert.Contains("totals only", text);
        Assert.DoesNotContain("There is no cascade", text);
    }

    [Fact]
    public void Real_data_give_every_section_and_no_broken_number()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        Array.ForEach(
            Rows("votes.csv"), row => votes.Add(row[0], row[1], long.Parse(row[2], provider: null) * Instant.Second));
        Array.ForEach(Rows("fans.csv"), row => links.Add(row[0], row[1]));
        var html = Report.Create(new Network(votes, links), new() { Top = 1, Influence = null }).Html;
        Assert.Equal(9, Regex.Count(html, "<section "));
        Assert.Contains("4.8×10<sup>24</sup>", html);
        Assert.DoesNotMatch(@"\bNaN\b|Infinity|∞", html);

        static string[][] Rows(string file) =>
            [.. File.ReadLines(Repository.PublicData("christianity", file)).Skip(1).Select(line => line.Split(','))];
    }

    [GeneratedRegex(" id=\"([^\"]*)\"")]
    private static partial Regex Id();

    [GeneratedRegex("(?:href=\"|url\\()#?([^\")]*)")]
    private static partial Regex Reference();
}
