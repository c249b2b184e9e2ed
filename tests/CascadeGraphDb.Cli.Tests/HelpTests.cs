using System.Text.RegularExpressions;

namespace CascadeGraphDb.Cli.Tests;

public class HelpTests
{
    private static readonly Verb[] Verbs =
        [.. Tool.Create(new Terminal(TextWriter.Null, TextWriter.Null)).Subcommands.Cast<Verb>()];

    [Theory]
    [InlineData("")]
    [InlineData("help")]
    [InlineData("-h")]
    public async Task The_verbs_are_grouped_by_task(string args)
    {
        var help = (await Run.Of(args.Split(' ', StringSplitOptions.RemoveEmptyEntries))).Succeeded().Out;

        Assert.Matches(@"Start here:\s+demo ", help);
        Assert.All(Verbs, verb => Assert.Single(Regex.Matches(help, $"(?m)^  {verb.Name} ")));
    }

    [Fact]
    public async Task The_short_help_names_every_option_and_the_long_one_explains_each()
    {
        foreach (var verb in Verbs)
        {
            var (brief, full) = (await Run.Of("help", verb.Name), await Run.Of(verb.Name, "--help-all"));
            Assert.All(verb.Options, option =>
            {
                Assert.Matches($@" {option.Name}\s", brief.Succeeded().Out);
                Assert.Equal(!option.Hidden, brief.Out.Contains(option.Description));
                Assert.Contains(option.Description, full.Succeeded().Out);
            });
        }
    }

    [Theory]
    [InlineData("snyc", "Did you mean sync?")]
    [InlineData("help analyse", "Did you mean analyze?")]
    [InlineData("--votes v.csv", "A verb comes first")]
    [InlineData("sync --votes v.csv --alpah 0.3", "no option --alpah. Did you mean --alpha?")]
    [InlineData("sync --votes v.csv --alpha 0,5", "decimal point")]
    [InlineData("sync --votes v.csv --alpha 0,1", "decimal point")]
    [InlineData("fit --values v.csv --xmin 1,5", "decimal point")]
    [InlineData("similar --shapes --top 1,000", "whole number")]
    [InlineData("sync --fans f.csv --password hunter2", "NEO4J_PASSWORD")]
    [InlineData("sync --fans f.csv -p hunter2", "NEO4J_PASSWORD")]
    [InlineData("status --password=hunter2", "NEO4J_PASSWORD")]
    public async Task A_slip_gets_a_helpful_answer(string args, string answer)
    {
        var run = await Run.Of(args.Split(' '));

        run.Refused(answer);
        Assert.DoesNotContain("hunter2", run.Error);
    }

    [Fact]
    public async Task A_value_may_start_with_dashes() =>
        (await Run.Of("compute", "--story", "--odd-id", "--db", "no-such-graph")).Refused("There is no graph");
}
