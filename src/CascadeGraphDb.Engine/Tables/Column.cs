namespace CascadeGraphDb.Engine.Tables;

/// <summary>What a column's cells hold.</summary>
public enum ColumnType
{
    /// <summary>Text, which may come from a user.</summary>
    Text,

    /// <summary>A 64-bit integer.</summary>
    Whole,

    /// <summary>A finite double.</summary>
    Real,

    /// <summary>True or false.</summary>
    Flag,

    /// <summary>An <see cref="Instant"/>.</summary>
    Time,

    /// <summary>A list of finite doubles.</summary>
    Reals,
}

/// <summary>A column of a result table. The graph property of the same name holds the same value.</summary>
/// <param name="Name">The column's header.</param>
/// <param name="Type">What its cells hold.</param>
public sealed record Column(string Name, ColumnType Type)
{
    /// <summary>What it holds, in one line for the manual. Columns are equal whatever this says.</summary>
    public string Meaning { get; init; } = "";

    /// <inheritdoc/>
    public bool Equals(Column? other) => other is not null && Name == other.Name && Type == other.Type;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Type);
}
