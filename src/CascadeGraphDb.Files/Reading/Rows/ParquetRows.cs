using System.Reflection;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;
using static CascadeGraphDb.Files.SourceStream;

namespace CascadeGraphDb.Files;

/// <summary>Reads Parquet a row group at a time, and only the columns that are needed.</summary>
internal static class ParquetRows
{
    public static IEnumerable<Part> Parts(SourceStream source, Origin origin)
    {
        using Stream file = source.Seekable();
        ParquetReader reader = Blaming(origin.Name, () => ParquetReader.CreateAsync(file).GetAwaiter().GetResult());
        DataField[] fields = Blaming(origin.Name, () => reader.Schema.GetDataFields());
        Rows? rows = null;
        rows = new Rows(RowsOf(reader, fields, column => rows!.Needs(column), origin))
        {
            Names = [.. fields.Select(NameOf)],
        };
        yield return origin.Part(null, rows);
    }

    /// <summary>A list goes by its own name, without the levels that Parquet puts under it.</summary>
    private static string NameOf(DataField field) =>
        field.MaxRepetitionLevel > 0 ? field.Path.FirstPart ?? "" : string.Join('.', field.Path.ToList());

    private static IEnumerable<Row> RowsOf(
        ParquetReader reader, DataField[] fields, Predicate<int> needs, Origin origin)
    {
        long line = 0;
        for (int index = 0; index < reader.RowGroupCount; index++)
        {
            using ParquetRowGroupReader group = Blaming(origin.Name, () => reader.OpenRowGroupReader(index));
            Func<string>?[] columns = Blaming(origin.Name, () => fields
                .Select((field, column) => needs(column) && group.RowCount > 0 ? Read(group, field, origin) : null)
                .ToArray());
            for (long row = 0; row < group.RowCount && columns.Any(next => next is not null); row++)
            {
                string[] cells = Blaming(origin.Name, () => Array.ConvertAll(columns, next => next?.Invoke() ?? ""));
                yield return new Row(++line, cells);
            }
        }
    }

    /// <summary>Reads a column, and returns what gives its cells one by one.</summary>
    private static Func<string> Read(ParquetRowGroupReader group, DataField field, Origin origin)
    {
        ColumnMetaData column = group.GetMetadata(field)!.MetaData!;
        origin.Budget.Check(Math.Max(column.TotalUncompressedSize, checked(sizeof(long) * column.NumValues)));
        return (Func<string>)typeof(ParquetRows)
            .GetMethod(nameof(ReadAs))!
            .MakeGenericMethod(field.ClrType)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [group, field, column.NumValues], null)!;
    }

    public static Func<string> ReadAs<T>(ParquetRowGroupReader group, DataField field, long count)
        where T : struct
    {
        var values = new T[count];
        int[]? defined = field.MaxDefinitionLevel > 0 ? new int[count] : null;
        int[]? repeated = field.MaxRepetitionLevel > 0 ? new int[count] : null;
        group.ReadRawAsync<T>(field, values, defined?.AsMemory(), repeated?.AsMemory())
            .AsTask().GetAwaiter().GetResult();
        int slot = 0, value = 0;
        return repeated is null ? Next : NextList;

        string Next() =>
            defined is null || defined[slot++] == field.MaxDefinitionLevel ? CellText.Of(values[value++]) : "";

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
