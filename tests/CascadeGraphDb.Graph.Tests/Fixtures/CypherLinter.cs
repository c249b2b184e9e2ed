using System.Text.Json;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>
/// Neo4j's own linter, which gives the server's syntax and semantic errors. npm fetches it on first use.
/// </summary>
internal static class CypherLinter
{
    private static readonly string Folder = Repository.PathOf("tests", "CascadeGraphDb.Graph.Tests", "linter");

    private static readonly Lazy<Task> Installed = new(() =>
    {
        string[] install = ["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
        return File.Exists(Path.Combine(Folder, "node_modules", ".package-lock.json")) ? Task.CompletedTask
            : OperatingSystem.IsWindows() ? Shell.RunAsync(Folder, "cmd.exe", ["/c", "npm", .. install])
            : Shell.RunAsync(Folder, "npm", install);
    });

    public static async Task<string[]> LintAsync(IEnumerable<(string Name, string Text)> statements)
    {
        await Installed.Value;
        var input = JsonSerializer.Serialize(statements.Select(statement => new[] { statement.Name, statement.Text }));
        string output = await Shell.RunAsync(Folder, "node", ["lint.js"], input);
        return output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }
}
