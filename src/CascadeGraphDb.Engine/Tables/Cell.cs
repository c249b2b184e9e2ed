namespace CascadeGraphDb.Engine.Tables;

/// <summary>One value of a result table, or none. Its <see cref="Column.Type"/> says which getter to call.</summary>
public readonly struct Cell
{
    private static readonly object HoldsNumber = new();
    private readonly object? _reference;
    private readonly long _bits;

    private Cell(object? reference, long bits) => (_reference, _bits) = (reference, bits);

    /// <summary>Whether the value is left out, as the default cell's is.</summary>
    public bool IsEmpty => _reference is null;

    /// <summary>The value in a <see cref="ColumnType.Text"/> column.</summary>
    public string Text => (string)_reference!;

    /// <summary>The value in a <see cref="ColumnType.Whole"/> or <see cref="ColumnType.Time"/> column.</summary>
    public long Whole => _bits;

    /// <summary>The value in a <see cref="ColumnType.Real"/> column.</summary>
    public double Real => BitConverter.Int64BitsToDouble(_bits);

    /// <summary>The value in a <see cref="ColumnType.Flag"/> column.</summary>
    public bool Flag => _bits != 0;

    /// <summary>The value in a <see cref="ColumnType.Reals"/> column.</summary>
    public IReadOnlyList<double> Reals => (IReadOnlyList<double>)_reference!;

    /// <summary>A text, or an empty cell for null.</summary>
    public static Cell OfText(string? value) => new(value, 0);

    /// <summary>A whole number or an <see cref="Instant"/>, or an empty cell for null.</summary>
    public static Cell OfWhole(long? value) => value is { } whole ? new(HoldsNumber, whole) : default;

    /// <summary>A real number, or an empty cell for null.</summary>
    public static Cell OfReal(double? value) =>
        value is { } real ? new(HoldsNumber, BitConverter.DoubleToInt64Bits(real)) : default;

    /// <summary>True or false.</summary>
    public static Cell OfFlag(bool value) => new(HoldsNumber, value ? 1 : 0);

    /// <summary>A list of real numbers, or an empty cell for null.</summary>
    public static Cell OfReals(IReadOnlyList<double>? values) => new(values, 0);
}
