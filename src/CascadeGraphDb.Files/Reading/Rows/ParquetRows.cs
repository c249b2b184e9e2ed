using System.Reflection;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;
using static CascadeGraphDb.Files.SourceStream;

namespace CascadeGraphDb.Files;

/// <summary>Reads Parquet a row group at a time, and only the columns that are needed.</summary>
internal static class ParquetRows
{
    private const string NoValue = "__HIVE_DEFAULT_PARTITION__";

    /// <summary>Returns what gives a column's cells one by one, or null if they are not needed.</summary>
    private delegate Func<string>? ColumnReader(ParquetRowGroupReader group, int column);

    public static IEnumerable<Part> Parts(SourceStream source, Origin origin)
    {
        using Stream file = source.Seekable();
        ParquetReader reader = Blaming(origin.Name, () => ParquetReader.CreateAsync(file).GetAwaiter().GetResult());
        var times = new ParquetTimes(reader.Metadata!.Schema);
        DataField[] fields = Blaming(origin.Name, () => reader.Schema.GetDataFields());
        List<string> names = [.. fields.Select(NameOf)];

        // Spark and Hive keep the column that a table is split by in the names of its folders, as story=42.
        string[][] splits =
        [
            .. origin.Name.Split('/', '\\', '#')[..^1].Select(folder => folder.Split('='))
                .Where(split => split is [var name, _] && !names.Contains(name)),
        ];
        string[] shared = [.. splits.Select(split => split[1] == NoValue ? "" : Uri.UnescapeDataString(split[1]))];
        Rows? rows = null;
        rows = new Rows(RowsOf(reader, fields.Length, shared, Read, origin))
        {
            Names = [.. names, .. splits.Select(split => split[0])],
        };
        yield return origin.Part(null, rows);

        Func<string>? Read(ParquetRowGroupReader group, int column) => rows!.Needs(column) && group.RowCount > 0
            ? ReadColumn(group, fields[column], times.SpellerOf(fields[column]), origin)
            : null;
    }

    /// <summary>A list goes by its own name, without the levels that Parquet puts under it.</summary>
    private static string NameOf(DataField field) =>
        field.MaxRepetitionLevel > 0 ? field.Path.FirstPart ?? "" : string.Join('.', field.Path.ToList());

    private static IEnumerable<Row> RowsOf(
        ParquetReader reader, int width, string[] shared, ColumnReader read, Origin origin)
    {
        long line = 0;
        for (int index = 0; index < reader.RowGroupCount; index++)
        {
            using ParquetRowGroupReader group = Blaming(origin.Name, () => reader.OpenRowGroupReader(index));
            Func<string>?[] columns =
                Blaming(origin.Name, () => Enumerable.Range(0, width).Select(column => read(group, column)).ToArray());
            for (long row = 0; row < group.RowCount && columns.Any(next => next is not null); row++)
            {
                string[] cells = Blaming(origin.Name, () => Array.ConvertAll(columns, next => next?.Invoke() ?? ""));
                yield return new Row(++line, shared is [] ? cells : [.. cells, .. shared]);
            }
        }
    }

    private static Func<string> ReadColumn(
        ParquetRowGroupReader group, DataField field, Func<long, string>? spell, Origin origin)
    {
        ColumnMetaData column = group.GetMetadata(field)!.MetaData!;
        origin.Budget.Check(Math.Max(column.TotalUncompressedSize, checked(sizeof(long) * column.NumValues)));
        if (spell is not null)
        {
            return column.Type == Parquet.Meta.Type.INT32
                ? ReadAs<int>(group, field, column.NumValues, number => spell(number))
                : ReadAs(group, field, column.NumValues, spell);
        }

        return (Func<string>)typeof(ParquetRows)
            .GetMethod(nameof(ReadAs))!
            .MakeGenericMethod(field.ClrType)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [group, field, column.NumValues, null], null)!;
    }

    public static Func<string> ReadAs<T>(
        ParquetRowGroupReader group, DataField field, long count, Func<T, string>? spell)
        where T : struct
    {
        spell ??= CellText.Of;
        var values = new T[count];
        int[]? defined = field.MaxDefinitionLevel > 0 ? new int[count] : null;
        int[]? repeated = field.MaxRepetitionLevel > 0 ? new int[count] : null;
        group.ReadRawAsync<T>(field, values, defined?.AsMemory(), repeated?.AsMemory())
            .AsTask().GetAwaiter().GetResult();
        int slot = 0, value = 0;
        return repeated is null ? Next : NextList;

        string Next() =>
            defined is null || defined[slot++] == field.MaxDefinitionLevel ? spell(values[value++]) : "";

        string NextList()
        {
            List<string> items = [Next()];
            while (slot < count && repeated[slot] > 0)
            {
                items.Add(Next());
            }

            return $"[{string.Join(',', items)}]";
        }
    }
}
