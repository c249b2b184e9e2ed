using System.Text.Json;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Cli;

/// <summary>
/// The libraries know no command line, so their messages advise in their own options, such as
/// <c>ReadOptions.DateOrder</c>. This puts the tool's flag in each one's place.
/// </summary>
internal static partial class Advice
{
    /// <summary>The options whose flag is not simply their name.</summary>
    private static readonly Dictionary<string, string> Flags = new()
    {
        ["EmbeddedOptions.Salvage"] = "cascadegraph restore --salvage",
        ["GraphMapping.TimeUnit"] = "--graph-time-unit",
        ["NamedQuery.All"] = "cascadegraph query --list",
        ["NamedQuery.Parameters"] = "--param",
        ["Neo4jServer.Address"] = "--uri",
        ["Neo4jServer.Database"] = "--database or NEO4J_DATABASE",
        ["Neo4jServer.Password"] = "NEO4J_PASSWORD (or --password-file)",
        ["Neo4jServer.UserName"] = "NEO4J_USERNAME",
        ["ReadLimits.IdLength"] = "--max-id-length",
        ["ReadLimits.JsonDepth"] = "--max-json-depth",
        ["ReadLimits.LineLength"] = "--max-line-length",
        ["ReadLimits.UnpackedMegabytes"] = "--max-unpacked-mb",
        ["ReadOptions.ZipPassword"] = "CASCADEGRAPH_ZIP_PASSWORD",
    };

    public static string InFlags(string message) => Setting().Replace(message, setting =>
        Flags.GetValueOrDefault(setting.Value)
            ?? "--" + JsonNamingPolicy.KebabCaseLower.ConvertName(setting.Groups["property"].Value));

    [GeneratedRegex(
        @"(?<![\w.])(?<type>[A-Z][A-Za-z]+Options|GraphMapping|InputFiles|NamedQuery|Neo4jServer|ReadLimits)"
        + @"\.(?<property>[A-Z]\w+)")]
    internal static partial Regex Setting();
}
