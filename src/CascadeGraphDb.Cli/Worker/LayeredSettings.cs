using System.CommandLine;
using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Takes each of a verb's options from its flag, or else the environment, or else a JSON file. The winners are parsed
/// as one command line, so every option has all three sources and one set of checks.
/// </summary>
internal sealed class LayeredSettings(Verb verb, Option<string> config, Terminal terminal)
{
    /// <summary>What each choice overrules in the layers below, so that no login goes to another's server.</summary>
    private static readonly Dictionary<string, string[]> Overruled = new()
    {
        ["--db"] = ["--uri", "--credentials"],
        ["--uri"] = ["--db", "--credentials"],
        ["--credentials"] = ["--db", "--uri", "--username", "--database", "--password-file"],
        ["--every"] = ["--cron"],
        ["--cron"] = ["--every"],
    };

    private static readonly Dictionary<string, string> Neo4jVariables = new()
    {
        ["--uri"] = "NEO4J_URI",
        ["--username"] = "NEO4J_USERNAME",
        ["--password-file"] = "NEO4J_PASSWORD_FILE",
        ["--database"] = "NEO4J_DATABASE",
    };

    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
    };

    private readonly List<Setting> _chosen = [];

    public ParseResult Resolve(ParseResult args)
    {
        AddLayer(FromFlags(args));
        AddLayer(FromVariables(name => "CASCADEGRAPH_" + name[2..].Replace('-', '_').ToUpperInvariant()));
        AddLayer(FromVariables(Neo4jVariables.GetValueOrDefault));
        if (_chosen.Find(setting => setting.Name == config.Name) is { Values: [var path] })
        {
            bool hasPassword = terminal.Variable("NEO4J_PASSWORD") is { Length: > 0 };
            AddLayer(FromFile(path).Where(setting => !(hasPassword && setting.Name == "--password-file")));
        }

        return Parse(_chosen);
    }

    private static JsonDocument ReadObject(string path)
    {
        try
        {
            JsonDocument document = JsonDocument.Parse(File.ReadAllText(path), Lenient);
            return document.RootElement.ValueKind == JsonValueKind.Object
                ? document
                : throw new JsonException("It must be one object, such as {\"every\": \"5m\"}.");
        }
        catch (Exception exception) when (
            exception is IOException or UnauthorizedAccessException or ArgumentException or JsonException)
        {
            throw new InputException($"The settings in '{path}' cannot be read: {exception.Message}", exception);
        }
    }

    private static string Scalar(JsonElement value, string source) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
        _ => throw new InputException($"{source} must be text, a number, true or false, or a list of those."),
    };

    private void AddLayer(IEnumerable<Setting> layer)
    {
        HashSet<string> taken = [.. _chosen.Select(setting => setting.Name)];
        taken.UnionWith([.. taken.SelectMany(name => Overruled.GetValueOrDefault(name, []))]);
        foreach (Setting setting in layer.Where(setting => !taken.Contains(setting.Name)))
        {
            _chosen.Add(Parse([setting]).Errors is [var error, ..]
                ? throw new InputException($"{setting.Source}: {error.Message}")
                : setting);
        }
    }

    private ParseResult Parse(IEnumerable<Setting> settings) =>
        verb.Parse([.. settings.SelectMany(setting => setting.Arguments)], new() { ResponseFileTokenReplacer = null });

    private IEnumerable<Setting> FromFlags(ParseResult args) =>
        from option in verb.Options
        let given = args.GetResult(option)
        where given is { Implicit: false }
        let values = given.Tokens.Select(token => token.Value).DefaultIfEmpty("true")
        select new Setting(option.Name, [.. values], option.Name);

    private IEnumerable<Setting> FromVariables(Func<string, string?> variableOf)
    {
        foreach (Option option in verb.Options)
        {
            if (variableOf(option.Name) is { } variable && terminal.Variable(variable) is { Length: > 0 } text)
            {
                // Lists of files are split as PATH is. Other lists may have a colon in an item.
                bool isFiles = option.ValueType.IsArray && option.HelpName == "file";
                yield return new Setting(option.Name, isFiles ? text.Split(Path.PathSeparator) : [text], variable);
            }
        }
    }

    private IEnumerable<Setting> FromFile(string path)
    {
        using JsonDocument document = ReadObject(path);
        foreach (JsonProperty entry in document.RootElement.EnumerateObject())
        {
            string name = "--" + JsonNamingPolicy.KebabCaseLower.ConvertName(entry.Name);
            string source = $"'{entry.Name}' in {path}";
            if (name == config.Name || !verb.Options.Any(option => option.Name == name))
            {
                throw new InputException(name == "--password"
                    ? $"A password does not belong in {path}. Give password-file, or set NEO4J_PASSWORD."
                    : $"{source} is not a setting. See: cascadegraph {verb.Name} --help");
            }

            JsonElement[] values = entry.Value.ValueKind switch
            {
                JsonValueKind.Null => [],
                JsonValueKind.Array => [.. entry.Value.EnumerateArray()],
                _ => [entry.Value],
            };
            if (values.Length > 0)
            {
                yield return new Setting(name, [.. values.Select(value => Scalar(value, source))], source);
            }
        }
    }

    private sealed record Setting(string Name, string[] Values, string Source)
    {
        // Joined, a value cannot be taken for an option. An empty one has to stand apart.
        public IEnumerable<string> Arguments =>
            Values.SelectMany<string, string>(value => value is "" ? [Name, value] : [$"{Name}={value}"]);
    }
}
