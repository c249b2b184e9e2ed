using CascadeGraphDb.Engine;
using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

/// <summary>The layouts of the research data sets that have a story on a line or in a file.</summary>
public class StoryLayoutTests
{
    private const string Tree = """
        ['ROOT', 'ROOT', '0.0']->['a', '7', '0.0']
        ['a', '7', '0.0']->['b', '7', '0.33']
        ['b', '7', '0.33']->['c', '8', '-0.5']
        """;

    [Fact]
    public void A_path_names_its_last_user_and_the_parent()
    {
        const string Text = "s\ta\t1500000000\t3\ta/b/c:20 a:0 a/b:10\nt\td\t1500000100\t1\td/d/e:5\n";
        Assert.Equal("s/a s/b<a s/c<b t/d t/e<d", Parents(Text));
        Assert.EndsWith("s/c@1500000020 t/d@1500000100 t/e@1500000105", Votes(Text));
        Refuses(() => Votes(Text + "u\tf\t1500000000\t2\tf:0 f/g\n"), "line 3", "'f/g' is not a path");
    }

    [Theory]
    [InlineData("x 1500000000,1 1500000009,2\ny 1500000005,2\n", "x/1@1500000000 x/2@1500000009 y/2@1500000005")]
    [InlineData("#x 1,a 2,b\n#y 3,a\n", "#x/a@1 #x/b@2 #y/a@3")]
    [InlineData("42 1500000000,990000000 1500000009,700000000\n", "42/990000000@1500000000 42/700000000@1500000009")]
    [InlineData("7 1,1500000001 2,1500000009\n", "1/7@1500000000 1/1@1500000001 1/2@1500000009")]
    public void A_timeline_is_told_from_cascades_by_where_its_times_stand(string text, string votes) =>
        Assert.Equal(votes, Votes(text));

    [Theory]
    [InlineData("1 10,2 20\n1 10,2 20,3 30\n1 10,2 20,3\n")]
    [InlineData("1,10 2,20\n1,10 2,20 3,30\n1,10 2,20 3\n")]
    [InlineData("1 10,2 20\n1 10,2 20,3 30\n10,2 20,3 30\n")]
    [InlineData("1 10,2 20\n1 10,2 20,3 30\n1 10,2,3 30\n")]
    [InlineData("0 1 10,2 20,\n0 1 10,2 20,3 30,\n0 1,2 20,3 30,\n")]
    [InlineData("0 1 10 2 20\n0 1 10 2 20 3 30\n0 1 10 20 3 30\n0 1 10\n")]
    [InlineData("x 10,a 20,b\ny 10,a\nz 10,a 20\n")]
    public void A_line_with_a_value_missing_is_a_bad_row(string text) =>
        Refuses(() => Votes(text), "line 3", "is missing");

    [Theory]
    [InlineData("1 1500000000,2 1500000010\n3 1500001000,4 1500001010,5\n")]
    [InlineData("1,1500000000 2,1500000010\n3,1500001000 4,1500001010 5\n")]
    [InlineData("1 1500000000 2 1500000010\n3 4 1500001010 1500001020 6 1500001030\n")]
    public void Such_a_line_is_skipped_whole(string text) => Assert.Equal(
        "1/1@1500000000 1/2@1500000010", Votes(text, new() { SkipBadRows = true, VotesLayout = Layout.Cascades }));

    [Fact]
    public void A_folder_of_trees_brings_its_labels()
    {
        using var folder = new TempFolder();
        folder.Write("tree/70.txt", Tree);
        folder.Write("tree/71.txt", Tree);
        folder.Write("label.txt", "non-rumor:70\ntrue:71\nfalse:72\n");
        folder.Write("source_tweets.txt", "70\ta user said this story at the time\n71\tno\n");
        NetworkInput input = NetworkReader.Read(new() { Votes = [folder.Root] }, new());
        Assert.StartsWith("70/c@-30 70/a@0 70/b@19.8 71/", Votes(input.Network));
        Assert.StartsWith("70/c<b 70/a 70/b<a 71/", Parents(input.Network));
        Assert.Equal(["non-rumor", "true"], input.Network.StoryProperties.Values.Select(story => story["label"]));
        FileReport trees = Assert.Single(input.Files, file => file.Kind == FileKind.Votes);
        Assert.Equal((2, 6), (trees.Files, trees.Rows));
        Assert.Equal(FileKind.Stories, NetworkReader.KindOf(folder.PathOf("label.txt"), new()));
    }

    [Fact]
    public void A_piped_tree_goes_by_its_first_post()
    {
        Assert.StartsWith("7/c", Votes(Tree));
        Refuses(() => Votes(Tree + "\n['a', '7', '0.0']->['d', '7'"), "line 4");
    }

    [Fact]
    public void Rumour_trees_as_published_equal_their_clean_conversion()
    {
        Network clean = NetworkReader.Read(
            new()
            {
                Votes = [Repository.PublicData("rumours", "votes.csv")],
                Stories = [Repository.PublicData("rumours", "stories.csv")],
            },
            new()).Network;
        string labels = Repository.PublicData("rumours", "original", "label.txt");
        Network trees = NetworkReader.Read(new() { Votes = [Path.GetDirectoryName(labels)] }, new()).Network;
        Assert.Equal((Votes(clean), Parents(clean)), (Votes(trees), Parents(trees)));
        Assert.All(clean.StoryProperties, story => Assert.Equal(story.Value, trees.StoryProperties[story.Key]));
    }
}
