using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>The file format of a result table. Its name in lower case is the file's ending.</summary>
public enum TableFormat
{
    /// <summary>Comma-separated UTF-8 with a header.</summary>
    Csv,

    /// <summary>Apache Parquet, with typed columns.</summary>
    Parquet,

    /// <summary>A JSON object on each line.</summary>
    Jsonl,
}

/// <summary>How result tables are written.</summary>
public sealed record WriteOptions
{
    /// <summary>The default is <see cref="TableFormat.Csv"/>.</summary>
    public TableFormat Format { get; init; }

    /// <summary>The tables that a <see cref="ResultWriter"/> writes. The default is all the result tables.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = ResultTables.All;

    /// <summary>
    /// Whether CSV holds every id as it is. By default, one that a spreadsheet would run as a formula is escaped.
    /// </summary>
    public bool RawIds { get; init; }

    /// <summary>The name of a table's file in this format, such as <c>phi.csv</c>.</summary>
    public string FileNameOf(Table table) => table.Name + Format switch
    {
        TableFormat.Parquet => ".parquet",
        TableFormat.Jsonl => ".jsonl",
        _ => ".csv",
    };
}
