using System.IO.Compression;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

[Collection(nameof(PaperGraphs))]
public sealed class PackFileTests(PaperGraphs graphs)
{
    [Fact]
    public async Task The_mapped_pack_the_bloom_cypher_and_the_cookbook_pass_the_linter()
    {
        var pack = graphs.Mapped.Pack;
        var cookbook = File.ReadAllText(Repository.PathOf("docs", "cookbook.md"));
        Assert.Empty(await CypherLinter.LintAsync(
        [
            .. Directory.GetFiles(pack.Root, "*.cypher", SearchOption.AllDirectories)
                .Select(path => (path, File.ReadAllText(path))),
            .. graphs.Both.SelectMany(paper => BloomTests.CypherOf(paper.Perspective))
                .Select(saved => (saved.Key, saved.Value)),
            .. Regex.Matches(cookbook, "```cypher\n(.*?)```", RegexOptions.Singleline)
                .Select((block, index) => ($"recipe {index + 1}", block.Groups[1].Value)),
        ]));
    }

    [Fact]
    public void The_style_sheet_in_the_default_names_is_the_repositorys() => Assert.Equal(
        File.ReadAllText(Repository.PathOf("cypher", "browser", "style.grass")),
        File.ReadAllText(graphs.Usual.Pack.PathOf("browser", "style.grass")));

    [Fact]
    public void The_docs_name_every_query_phrase_and_action()
    {
        var (cookbook, bloom) = (Page("cookbook.md"), Page("bloom.md"));
        Assert.All(NamedQuery.All, query => Assert.Contains($"| `{query.Name}` |", cookbook));
        Assert.All(
            BloomTests.CypherOf(graphs.Usual.Perspective).Keys, title => Assert.Contains($"| `{title}` |", bloom));

        static string Page(string name) => File.ReadAllText(Repository.PathOf("docs", name));
    }

    [Fact]
    public async Task Each_favorite_runs_with_just_a_story_and_a_user_chosen()
    {
        var paper = graphs.Mapped;
        var ids = paper.Parameters("storyId=case12 userId=c12n4");
        using var archive = ZipFile.OpenRead(paper.Pack.PathOf("browser", "favorites.zip"));
        foreach (var query in NamedQuery.All)
        {
            using var reader = new StreamReader(archive.GetEntry($"CascadeGraphDb/{query.Name}.cypher").Open());
            var favorite = await reader.ReadToEndAsync();
            var needed = ids.Where(id => query.Parameters.Any(parameter => parameter.Name == id.Key)).ToDictionary();
            Assert.StartsWith($"// {query.Name}\n", favorite);
            Assert.Equal(
                PaperGraph.Show((await paper.Graph.Use(store => store.QueryAsync(query, needed))).Rows),
                PaperGraph.Show(await paper.Run(favorite, ids)));
        }
    }

    [Fact]
    public void A_written_query_says_how_to_set_its_parameters() => Assert.Equal(
        ["storyId => 'the story'", "rank => 1", "limit => 100"],
        File.ReadAllLines(graphs.Usual.Pack.PathOf("queries", "cascade-members.cypher"))[1..4]
            .Select(line => line.Replace("// First run  :param ", "")));

    [Fact]
    public void The_style_sheet_follows_the_names_that_it_can_spell()
    {
        var sheet = File.ReadAllText(graphs.Mapped.Pack.PathOf("browser", "style.grass"));
        Assert.Equal(
            ["Person <id>", "CgCascade {seedId}", "CgActivation {userId}"],
            Regex.Matches(sheet, "node\\.(.*) \\{[^\"]*\"(.*)\"").Select(rule => $"{rule.Groups[1]} {rule.Groups[2]}"));
    }

    [Theory]
    [InlineData("browser")]
    [InlineData("schema.cypher/mine.txt")]
    public void Nothing_is_written_where_something_is_in_the_way(string obstacle)
    {
        using var folder = new TempFolder();
        var path = folder.Write(obstacle, "mine");
        Assert.Throws<InputException>(() => QueryPack.Write(folder.Root, new()));
        Assert.Equal([Path.GetFullPath(path)], Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories));
    }
}
