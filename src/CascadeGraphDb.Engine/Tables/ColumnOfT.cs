using System.Diagnostics.CodeAnalysis;

namespace CascadeGraphDb.Engine.Tables;

/// <summary>The one declaration of a column: its name, its type, how an item gives its value, and its meaning.</summary>
/// <typeparam name="T">What a row describes.</typeparam>
[SuppressMessage("Design", "CA1000", Justification = "With 'using static', the getters need not name their type.")]
public sealed class Column<T>
{
    private readonly Func<T, Cell> _cellOf;

    private Column(string name, ColumnType type, Func<T, Cell> cellOf, string meaning) =>
        (Declared, _cellOf) = (new Column(name, type) { Meaning = meaning }, cellOf);

    /// <summary>Its name, type and meaning.</summary>
    public Column Declared { get; }

    /// <summary>Declares a <see cref="ColumnType.Text"/> column.</summary>
    public static Column<T> Text(string name, Func<T, string?> value, string meaning) =>
        new(name, ColumnType.Text, item => Cell.OfText(value(item)), meaning);

    /// <summary>Declares a <see cref="ColumnType.Whole"/> column.</summary>
    public static Column<T> Whole(string name, Func<T, long?> value, string meaning) =>
        new(name, ColumnType.Whole, item => Cell.OfWhole(value(item)), meaning);

    /// <summary>Declares a <see cref="ColumnType.Real"/> column.</summary>
    public static Column<T> Real(string name, Func<T, double?> value, string meaning) =>
        new(name, ColumnType.Real, item => Cell.OfReal(value(item)), meaning);

    /// <summary>Declares a <see cref="ColumnType.Flag"/> column.</summary>
    public static Column<T> Flag(string name, Func<T, bool> value, string meaning) =>
        new(name, ColumnType.Flag, item => Cell.OfFlag(value(item)), meaning);

    /// <summary>Declares a <see cref="ColumnType.Time"/> column.</summary>
    public static Column<T> Time(string name, Func<T, long?> value, string meaning) =>
        new(name, ColumnType.Time, item => Cell.OfWhole(value(item)), meaning);

    /// <summary>Declares a <see cref="ColumnType.Reals"/> column.</summary>
    public static Column<T> Reals(string name, Func<T, IReadOnlyList<double>?> value, string meaning) =>
        new(name, ColumnType.Reals, item => Cell.OfReals(value(item)), meaning);

    /// <summary>An item's value in this column.</summary>
    public Cell CellOf(T item) => _cellOf(item);
}
