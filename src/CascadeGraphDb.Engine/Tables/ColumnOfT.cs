using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Engine.Tables;

/// <summary>The one declaration of a column: its name, type, getter and meaning.</summary>
/// <typeparam name="T">What a row describes.</typeparam>
[SuppressMessage("Design", "CA1000", Justification = "With 'using static', the getters need not name their type.")]
public sealed class Column<T>
{
    private readonly ColumnType _type;

    /// <summary>The getter as it was declared, of the one type that goes with the column's.</summary>
    private readonly Delegate _value;

    private Column(string name, ColumnType type, Delegate value, string meaning) =>
        (Declared, _type, _value) = (new Column(name, type) { Meaning = meaning }, type, value);

    /// <summary>Its name, type and meaning.</summary>
    public Column Declared { get; }

    /// <summary>Declares a <see cref="ColumnType.Text"/> column.</summary>
    public static Column<T> Text(string name, Func<T, string?> value, string meaning) =>
        new(name, ColumnType.Text, value, meaning);

    /// <summary>Declares a <see cref="ColumnType.Whole"/> column.</summary>
    public static Column<T> Whole(string name, Func<T, long?> value, string meaning) =>
        new(name, ColumnType.Whole, value, meaning);

    /// <summary>Declares a <see cref="ColumnType.Real"/> column.</summary>
    public static Column<T> Real(string name, Func<T, double?> value, string meaning) =>
        new(name, ColumnType.Real, value, meaning);

    /// <summary>Declares a <see cref="ColumnType.Flag"/> column.</summary>
    public static Column<T> Flag(string name, Func<T, bool> value, string meaning) =>
        new(name, ColumnType.Flag, value, meaning);

    /// <summary>Declares a <see cref="ColumnType.Time"/> column.</summary>
    public static Column<T> Time(string name, Func<T, long?> value, string meaning) =>
        new(name, ColumnType.Time, value, meaning);

    /// <summary>Declares a <see cref="ColumnType.Reals"/> column.</summary>
    public static Column<T> Reals(string name, Func<T, IReadOnlyList<double>?> value, string meaning) =>
        new(name, ColumnType.Reals, value, meaning);

    /// <summary>An item's value in this column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell CellOf(T item) => _type switch
    {
        ColumnType.Text => Cell.OfText(Unsafe.As<Func<T, string?>>(_value)(item)),
        ColumnType.Real => Cell.OfReal(Unsafe.As<Func<T, double?>>(_value)(item)),
        ColumnType.Flag => Cell.OfFlag(Unsafe.As<Func<T, bool>>(_value)(item)),
        ColumnType.Reals => Cell.OfReals(Unsafe.As<Func<T, IReadOnlyList<double>?>>(_value)(item)),
        _ => Cell.OfWhole(Unsafe.As<Func<T, long?>>(_value)(item)),
    };
}
