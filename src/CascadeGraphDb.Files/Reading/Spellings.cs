namespace CascadeGraphDb.Files;

/// <summary>What a time that is a plain number counts.</summary>
public enum TimeUnit
{
    /// <summary>Unix seconds, or period numbers.</summary>
    Seconds,

    /// <summary>Unix milliseconds.</summary>
    Milliseconds,

    /// <summary>Unix microseconds.</summary>
    Microseconds,

    /// <summary>Unix nanoseconds.</summary>
    Nanoseconds,

    /// <summary>A spreadsheet's serial days, from 1899-12-30.</summary>
    ExcelDays,
}

/// <summary>How a date such as 01/02/2024 is read.</summary>
public enum DateOrder
{
    /// <summary>1 February.</summary>
    DayFirst,

    /// <summary>2 January.</summary>
    MonthFirst,
}

/// <summary>What a double quote at the start of a value means.</summary>
public enum Quoting
{
    /// <summary>It opens a value, in which a quote is doubled, as RFC 4180 has it.</summary>
    Doubled,

    /// <summary>It opens a value, in which a quote follows a backslash.</summary>
    Backslash,

    /// <summary>Nothing: it is part of the value.</summary>
    None,
}
