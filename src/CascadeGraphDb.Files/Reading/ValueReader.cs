namespace CascadeGraphDb.Files;

/// <summary>Reads a list of numbers.</summary>
public static class ValueReader
{
    /// <summary>
    /// Reads one number from each line, or a column of any supported table: the one that the options name for
    /// <c>value</c>, or else the one of that name, or else the only one with numbers.
    /// </summary>
    /// <exception cref="Engine.InputException">The file is missing or ambiguous, or has a bad row.</exception>
    public static double[] Read(string path, ReadOptions options)
    {
        List<double> values = [];
        using var reading = new Reading(options, CancellationToken.None);
        reading.Protect(new InputFiles { Votes = [path] });
        reading.Report(reading.Read([path], FileKind.Values, sheet => RowReaders.Values(sheet, values)));
        return [.. values];
    }
}
