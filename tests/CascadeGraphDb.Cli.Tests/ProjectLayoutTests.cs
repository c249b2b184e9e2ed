using System.Xml.Linq;

namespace CascadeGraphDb.Cli.Tests;

public class ProjectLayoutTests
{
    [Fact]
    public void References_point_at_the_engine_and_never_at_the_command_line()
    {
        var references = Directory.GetDirectories(Repository.PathOf("src"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .ToDictionary(ShortName, project => string.Join(' ', XDocument.Load(project).Descendants("ProjectReference")
                .Select(reference => ShortName((string)reference.Attribute("Include"))).Order(StringComparer.Ordinal)));

        Assert.Equal(
            new Dictionary<string, string>
            {
                ["Engine"] = "",
                ["Statistics"] = "Engine",
                ["Files"] = "Engine",
                ["Graph"] = "Engine",
                ["Graph.Bolt"] = "Graph",
                ["Reports"] = "Engine Statistics",
                ["Hosting"] = "Files Graph",
                ["Explorer"] = "Graph",
                ["Cli"] = "Explorer Files Graph Graph.Bolt Hosting Reports",
            },
            references);
    }

    [Fact]
    public void The_engine_does_no_input_or_output()
    {
        string engine = typeof(Engine.Network).Assembly.Location;
        using var file = new System.Reflection.PortableExecutable.PEReader(File.OpenRead(engine));
        var metadata = System.Reflection.Metadata.PEReaderExtensions.GetMetadataReader(file);

        var used = metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}").ToList();

        Assert.Contains("System.Math", used);
        Assert.DoesNotContain(
            used, type => type is "System.Console" || type.Split('.') is ["System", "IO" or "Net", ..]);
    }

    private static string ShortName(string project) =>
        Path.GetFileNameWithoutExtension(project)["CascadeGraphDb.".Length..];
}
