using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Generator;

namespace CascadeGraphDb.Cli.Tests;

public class GeneratedFileTests
{
    [Fact]
    public void No_generated_file_is_stale()
    {
        var stale = string.Join(", ", GeneratedFiles.Stale().Select(file => file.Path));
        Assert.True(stale == "", $"Run 'dotnet run --project tests/CascadeGraphDb.Generator' to renew: {stale}");
    }

    [Fact]
    public void Every_column_reaches_a_statement_the_perspective_and_the_manual()
    {
        var texts = GeneratedFiles.All().ToLookup(file => Path.GetExtension(file.Path), file => file.Text);
        Table[] stored = [ResultTables.Stories, ResultTables.Cascades, ResultTables.Activations];
        Assert.All(stored.SelectMany(table => table.Columns.Skip(1)), column =>
        {
            Assert.NotEmpty(column.Meaning);
            Assert.Matches($@"\b{column.Name}(:| =) ", string.Concat(texts[".cypher"]));
            Assert.Contains($"\"{column.Name}\"", string.Concat(texts[".json"]));
            Assert.Contains($"| {column.Meaning} |", string.Concat(texts[".md"]));
        });
    }
}
