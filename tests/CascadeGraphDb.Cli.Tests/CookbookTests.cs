using System.Text.RegularExpressions;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli.Tests;

public sealed class CookbookTests
{
    [Fact]
    public async Task Every_recipe_gives_rows_on_the_demos_sample()
    {
        using var folder = new TempFolder();
        (await Run.Of("demo", "--db", folder.Root)).Succeeded();
        await using var client = new EmbeddedClient(folder.Root);
        using var store = await CascadeStore.OpenAsync(client);

        var cookbook = File.ReadAllText(Repository.PathOf("docs", "cookbook.md"));
        var recipes = Regex.Matches(cookbook, "```cypher\n(.*?)```", RegexOptions.Singleline);
        Assert.NotEmpty(recipes);
        foreach (var recipe in recipes.Select(block => block.Groups[1].Value))
        {
            var rows = (await store.QueryAsync(recipe)).Rows;
            Assert.True(rows.Count > 0 && rows.All(row => !row.Contains(null)), $"No rows, or a null, from:\n{recipe}");
        }
    }
}
