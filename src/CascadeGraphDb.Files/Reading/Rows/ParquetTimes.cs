using System.Globalization;
using Parquet.Meta;
using Parquet.Schema;

namespace CascadeGraphDb.Files;

/// <summary>
/// Spells Parquet's dates and times from the integers that they are stored as. The library gives a time of day as a
/// bare number, and cannot turn the delta encoding of Parquet 2 into dates.
/// </summary>
internal sealed class ParquetTimes
{
    private readonly Dictionary<SchemaElement, Func<long, string>> _spellers = [];

    /// <summary>Takes the marks off the schema's dates and times, so that the library reads them as integers.</summary>
    public ParquetTimes(List<SchemaElement> schema)
    {
        foreach (SchemaElement column in schema)
        {
            if (column.Type is Parquet.Meta.Type.INT32 or Parquet.Meta.Type.INT64 && Speller(column) is { } speller)
            {
                (_spellers[column], column.LogicalType, column.ConvertedType) = (speller, null, null);
            }
        }
    }

    /// <summary>Null for a column of any other type.</summary>
    public Func<long, string>? SpellerOf(DataField field) =>
        field.SchemaElement is { } column ? _spellers.GetValueOrDefault(column) : null;

    private static Func<long, string>? Speller(SchemaElement column)
    {
        Parquet.Meta.TimeUnit? unit = column.LogicalType?.TIME?.Unit ?? column.LogicalType?.TIMESTAMP?.Unit;
        ConvertedType? old = column.ConvertedType;
        bool isClock = column.LogicalType?.TIME is not null
            || old is ConvertedType.TIME_MILLIS or ConvertedType.TIME_MICROS;
        Func<long, long>? ticksOf =
            column.LogicalType?.DATE is not null || old == ConvertedType.DATE ? days => days * TimeSpan.TicksPerDay
            : unit?.NANOS is not null ? nanoseconds => nanoseconds / TimeSpan.NanosecondsPerTick
            : unit?.MICROS is not null || old is ConvertedType.TIME_MICROS or ConvertedType.TIMESTAMP_MICROS
                ? microseconds => microseconds * TimeSpan.TicksPerMicrosecond
            : unit?.MILLIS is not null || old is ConvertedType.TIME_MILLIS or ConvertedType.TIMESTAMP_MILLIS
                ? milliseconds => milliseconds * TimeSpan.TicksPerMillisecond
            : null;
        return ticksOf is null ? null
            : isClock ? value => new DateTime(ticksOf(value)).ToString("HH:mm:ss.FFFFFF", CultureInfo.InvariantCulture)
            : value => CellText.Of(DateTime.UnixEpoch.AddTicks(ticksOf(value)));
    }
}
