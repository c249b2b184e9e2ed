using System.Globalization;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Cell;

namespace CascadeGraphDb.Graph;

/// <summary>One story's votes, results and bookkeeping, as rows of the import's files.</summary>
internal sealed class ImportedStory(BulkImport import, StoryResult result) : IStoryRows
{
    private readonly Cell _story = OfText(result.Story.StoryId);
    private readonly int _number = import.Network.FindStory(result.Story.StoryId);

    public void WriteRows(Table table, IRowSink sink)
    {
        foreach (Cell[] row in RowsOf(table))
        {
            sink.Add(row);
        }
    }

    private IEnumerable<Cell[]> RowsOf(Table table)
    {
        IEnumerable<int> members = Enumerable.Range(0, result.Activations.Count);
        return table switch
        {
            _ when table == import.Stories =>
                [[.. CellsOf(ResultTables.Stories, result.Story), .. import.FurtherCellsOf(_number)]],
            _ when table == ImportFiles.Votes =>
                Enumerable.Range(0, import.Network.VotersOf(_number).Length).Select(VoteRow),
            _ when table == ImportFiles.States => [StateRow()],
            _ when table == ImportFiles.StateOf => [[_story, _story]],
            _ when table == ImportFiles.Activations => members.Select(ActivationRow),
            _ when table == ImportFiles.ActivatedAs =>
                members.Select(Cell[] (member) => [OfText(result.Graph.UserIdOf(member)), Key(member)]),
            _ when table == ImportFiles.ActivationInStory => members.Select(Cell[] (member) => [Key(member), _story]),
            _ when table == ImportFiles.Influenced => members.SelectMany(
                member => result.Influencers(member, import.Settings.Influence).ToArray(),
                Cell[] (member, parent) => [Key(parent), Key(member)]),
            _ when table == ImportFiles.Cascades => result.Cascades.Select(
                Cell[] (cascade) => [Key(cascade.Seed), .. CellsOf(ResultTables.Cascades, cascade)]),
            _ when table == ImportFiles.CascadeInStory =>
                result.Cascades.Select(Cell[] (cascade) => [Key(cascade.Seed), _story]),
            _ when table == ImportFiles.SeededBy =>
                result.Cascades.Select(Cell[] (cascade) => [Key(cascade.Seed), Key(cascade.Seed)]),
            _ => [],
        };
    }

    /// <summary>Names an activation, and among cascades the one that it seeds.</summary>
    private Cell Key(int member) => OfText($"{_number}.{member}");

    private Cell[] VoteRow(int vote) =>
    [
        OfText(import.Network.UserIds[import.Network.VotersOf(_number)[vote]]),
        _story,
        OfWhole(import.Network.TimesOf(_number)[vote]),
        OfText(import.Network.StatedParentOf(_number, vote)),
    ];

    private Cell[] StateRow() =>
    [
        _story,
        OfText("current"),
        OfText(import.Settings.ToJson()),
        OfText(import.Settings.Fingerprint(import.Network, result.Graph)),
        OfText("import"),
        OfWhole(result.Story.Votes),
        OfWhole(result.Activations.Count + result.Cascades.Count),
        OfWhole(StoredVector.ComponentsOf(result)),
    ];

    private Cell[] ActivationRow(int member)
    {
        PhiVector vector = result.Activations[member].Vector;
        var lists = VectorLists.For(vector);
        Cell phi = Joined(vector.Select(component => lists.NumberOf(component.Phi)));
        Cell lengths = Joined(vector.Select(component => lists.NumberOf(component.Length)));
        return
        [
            Key(member),
            .. CellsOf(ResultTables.Activations, result.Activations[member]),
            OfText(string.Join(import.Separator, vector.Select(component => component.SeedId))),
            .. VectorLists.Names.Skip(1)
                .Select(name => name == lists.Phi ? phi : name == lists.Lengths ? lengths : default),
        ];
    }

    private Cell Joined(IEnumerable<double> values)
    {
        var numbers = values.Select(value => value.ToString(CultureInfo.InvariantCulture));
        string list = string.Join(import.Separator, numbers);
        return OfText(list.Length > 0 ? list : null);
    }

    private IEnumerable<Cell> CellsOf<T>(Table<T> table, T item)
    {
        var rows = new RowList();
        table.Write(item, rows);
        return rows[0].Zip(
            table.Columns, (cell, column) => column.Type == ColumnType.Reals ? Joined(cell.Reals) : cell);
    }
}
