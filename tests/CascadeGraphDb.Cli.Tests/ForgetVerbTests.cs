namespace CascadeGraphDb.Cli.Tests;

public sealed class ForgetVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public async Task A_user_is_counted_removed_passed_over_and_let_in_again()
    {
        var (votes, fans) = Networks.Of("1>2 1>3 2>4 3>4").WriteCsv(_folder);
        string[] sync = ["sync", "--votes", votes, "--fans", fans];
        (await On(sync)).Succeeded();

        var planned = (await On("forget", "--user", "3", "--before", "1970-01-01", "--dry-run")).Succeeded();
        var done = (await On("forget", "--user", "3", "--story", "typo", "--json")).Succeeded();

        Assert.StartsWith("Would remove 1 user, 0 stories, 1 vote and 2 links", planned.Out);
        Assert.Equal((1, 2, 1), ((int)done.Json["votes"], (int)done.Json["links"], (int)done.Json["storiesComputed"]));
        Assert.Contains("no story with the id 'typo'", done.Error);
        Assert.Contains("forgotten users: 1", (await On(sync)).Error);
        Assert.Contains("take 1 user again", (await On("forget", "--undo", "--user", "3")).Out);
    }

    [Theory]
    [InlineData("--dry-run", "needs --user")]
    [InlineData("--before 2009", "2009-06-01")]
    [InlineData("--before 01/02/2009", "2009-06-01")]
    [InlineData("--before 2009-02-30", "2009-06-01")]
    [InlineData("--undo --story 1", "--user alone")]
    [InlineData("--before 90d", "There is no graph")]
    public async Task A_doubtful_request_is_refused(string arguments, string answer) =>
        (await On(["forget", .. arguments.Split(' ')])).Refused(answer);

    public void Dispose() => _folder.Dispose();

    private Task<Run> On(params string[] args) => Run.Of([.. args, "--db", _folder.PathOf("db")]);
}
