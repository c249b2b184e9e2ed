namespace CascadeGraphDb.Files;

/// <summary>Reads a list of numbers.</summary>
public static class ValueReader
{
    /// <summary>Reads one number a line.</summary>
    public static double[] Read(string path, ReadOptions options)
    {
        using var reader = new StreamReader(path == "-" ? options.OpenStandardInput() : File.OpenRead(path));
        return [.. reader.ReadToEnd().Split((char[])['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(NetworkReader.Number)];
    }
}
