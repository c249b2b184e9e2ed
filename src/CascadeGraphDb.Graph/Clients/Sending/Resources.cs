namespace CascadeGraphDb.Graph;

/// <summary>The files built into this assembly, by their paths with forward slashes.</summary>
internal static class Resources
{
    private static readonly Dictionary<string, string> NamesByPath =
        typeof(Resources).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    /// <summary>The paths that start so, in ordinal order.</summary>
    public static IEnumerable<string> Under(string start) =>
        NamesByPath.Keys.Where(path => path.StartsWith(start, StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    public static string Read(string path)
    {
        using var reader = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(NamesByPath[path])!);
        return reader.ReadToEnd();
    }
}
