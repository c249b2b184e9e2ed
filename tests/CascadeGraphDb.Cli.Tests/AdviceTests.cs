using System.Reflection;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Cli.Tests;

/// <summary>The libraries advise in their own options, and the tool in its flags.</summary>
public class AdviceTests
{
    private static readonly HashSet<string> Flags =
    [
        .. Tool.Create(new Terminal(TextWriter.Null, TextWriter.Null)).Subcommands
            .SelectMany(verb => verb.Options).Select(option => option.Name),
    ];

    /// <summary>The explorer and the report speak to the tool's users.</summary>
    private static readonly string[] Libraries = ["Engine", "Statistics", "Files", "Graph", "Graph.Bolt", "Hosting"];

    private static readonly string[] Texts =
    [
        .. from library in Libraries
           from path in Directory.GetFiles(
               Repository.PathOf("src", $"CascadeGraphDb.{library}"), "*.cs", SearchOption.AllDirectories)
           where !path.Split(Path.DirectorySeparatorChar).Contains("obj")
           from line in File.ReadLines(path)
           where !line.TrimStart().StartsWith("//", StringComparison.Ordinal)
           from text in Regex.Matches(line, @"""(\\.|[^""\\])*""")
           select Regex.Replace(text.Value, @"\{[^}]*\}", " "),
    ];

    [Fact]
    public void No_library_names_a_flag() => Assert.All(
        Texts, text => Assert.DoesNotContain(Regex.Matches(text, "--[a-z-]+"), flag => Flags.Contains(flag.Value)));

    [Fact]
    public void Every_option_that_a_library_names_exists_and_has_a_flag()
    {
        var types = Libraries.Except(["Graph.Bolt"])
            .SelectMany(library => Assembly.Load($"CascadeGraphDb.{library}").ExportedTypes).ToList();
        var named = Texts.SelectMany(text => Advice.Setting().Matches(text)).DistinctBy(match => match.Value).ToList();

        Assert.NotEmpty(named);
        Assert.All(named, setting =>
        {
            Assert.Contains(types, type => type.Name == setting.Groups["type"].Value
                && type.GetMember(setting.Groups["property"].Value) is [_, ..]);
            Assert.All(
                Regex.Matches(Advice.InFlags(setting.Value), "--[a-z-]+"), flag => Assert.Contains(flag.Value, Flags));
        });
    }
}
