using System.Globalization;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Which column plays each role.</summary>
/// <param name="source">The file, for messages.</param>
/// <param name="options">The columns that the user named.</param>
/// <param name="header">The columns' names; empty where there are none.</param>
internal sealed class ColumnMap(string source, ReadOptions options, IReadOnlyList<string> header)
{
    private readonly int[] _columnsPlusOne = new int[Role.Count];
    private bool _sawName;

    public IReadOnlyList<string> Header => header;

    public ReadOptions Options => options;

    /// <summary>Why the header can be read in two ways, if it can.</summary>
    public string? Doubt { get; set; }

    /// <summary>The column from 0, or -1.</summary>
    public int this[Role role]
    {
        get => _columnsPlusOne[role.Index] - 1;
        set => _columnsPlusOne[role.Index] = value + 1;
    }

    /// <summary>The column that the options give a role by number, from 0, or -1.</summary>
    public static int Position(Role role, ReadOptions options) =>
        options.Columns.TryGetValue(role.Name, out string? named)
        && int.TryParse(named, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number - 1
            : -1;

    public string NameOf(Role role) => this[role] < header.Count && header[this[role]].Length > 0
        ? Say.Clip(header[this[role]], 60)
        : Say.Number(this[role] + 1);

    public bool IsNamed(Role role) => options.Columns.ContainsKey(role.Name);

    public bool IsTaken(int column) => Array.IndexOf(_columnsPlusOne, column + 1) >= 0;

    /// <summary>Whether the names make a header for this kind of file.</summary>
    /// <param name="kind">The kind.</param>
    /// <param name="isHeader">Whether they are known to be names. If not, one at least must be recognised.</param>
    /// <exception cref="InputException">They do, but can be read in two ways.</exception>
    public bool Match(FileKind kind, bool isHeader = false)
    {
        // A column that is named for the post must not be taken for the story.
        foreach (Role role in kind == FileKind.Votes ? Role.OptionalFor(kind) : [])
        {
            this[role] = Named(role);
        }

        foreach (Role role in Role.RequiredFor(kind, options))
        {
            // The options are meant for the votes, and may not suit the smaller files of the same run.
            bool lenient = kind is FileKind.Stories or FileKind.Weights && role != Role.Weight;
            this[role] = lenient && Position(role, options) >= 0 ? -1 : Named(role);
            this[role] = this[role] < 0 && role == Role.Time ? TimeParts.Leader(this) : this[role];
            this[role] = this[role] < 0 && (lenient || !IsNamed(role)) ? Best(role) : this[role];
            this[role] = this[role] < 0 && lenient ? Named(role) : this[role];
        }

        if (kind == FileKind.Fans)
        {
            LinkColumns.Complete(this);
        }
        else if (kind == FileKind.Stories && this[Role.Story] < 0)
        {
            this[Role.Story] = IndexOf("id");
        }

        if (Missing(kind) is not null || !(isHeader || _sawName))
        {
            return false;
        }

        MatchOptional(kind);
        return true;
    }

    /// <summary>Takes the columns of a layout with no header, save where the options give others by number.</summary>
    public ColumnMap With(FileKind kind, params Role?[] roles)
    {
        foreach (var (column, role) in roles.Index().Where(each => each.Item is not null))
        {
            this[role!] = column;
        }

        var (fan, friend) = (this[Role.Fan], this[Role.Friend]);
        if (Position(Role.Fan, options) == friend || Position(Role.Friend, options) == fan)
        {
            (this[Role.Fan], this[Role.Friend]) = (friend, fan);
        }

        foreach (Role role in (Role[])[.. Role.RequiredFor(kind, options), .. Role.OptionalFor(kind)])
        {
            if (options.Columns.TryGetValue(role.Name, out string? named))
            {
                this[role] = Position(role, options) >= 0 || (named == "" && Role.OptionalFor(kind).Contains(role))
                    ? Position(role, options)
                    : throw new InputException(
                        $"{source} has no header, so its {role.Name} column needs a number, not {Say.Quote(named)}.");
            }
        }

        RefuseDoubt(kind);
        return this;
    }

    /// <summary>Looks for the columns that a file need not have. JSON may bring one at any row.</summary>
    public void MatchOptional(FileKind kind)
    {
        if (kind == FileKind.Votes)
        {
            ParentColumns.Match(this);
        }

        foreach (Role role in kind == FileKind.Votes ? [] : Role.OptionalFor(kind))
        {
            this[role] = -1;
            this[role] = IsNamed(role) ? Named(role) : Best(role);
        }

        RefuseDoubt(kind);
    }

    /// <summary>Posts that are told to name their parents need no story: each thread is one.</summary>
    public Role? Missing(FileKind kind) => Array.Find(Role.RequiredFor(kind, options), role => this[role] < 0
        && !(role == Role.Story && !IsNamed(role) && this[Role.Post] >= 0 && IsNamed(Role.ParentPost)));

    /// <summary>The column that the options name for a role, or -1.</summary>
    public int Named(Role role) => options.Columns.GetValueOrDefault(role.Name, "") is var named && named == "" ? -1
        : IndexOf(named) is >= 0 and var column ? column
        : Position(role, options) < header.Count || header is [] ? Position(role, options)
        : -1;

    public int IndexOf(string name)
    {
        List<string> names = [.. header];
        int column = names.IndexOf(name);
        if (column < 0 && Role.Plain(name) is { Length: > 0 } plain && !name.Contains("].", StringComparison.Ordinal))
        {
            column = names.FindIndex(other => Role.Plain(other) == plain);
        }

        // A number is a position unless it is certain that the row is a header.
        column = name.All(char.IsAsciiDigit) ? -1 : column;
        _sawName |= column >= 0;
        return column;
    }

    /// <summary>The free column whose name fits a role best. A rival that fits as well raises a doubt.</summary>
    public int Best(Role role)
    {
        var (best, rival) = Ranked(role);
        _sawName |= best >= 0;
        Doubt ??= rival < 0 ? null
            : $"columns {best + 1} ({Say.Quote(header[best])}) and {rival + 1} ({Say.Quote(header[rival])}) could each "
                + $"be the {role.Name}. Choose with ReadOptions.Columns {role.Name}={best + 1} or "
                + $"{role.Name}={rival + 1}.";
        return best;
    }

    /// <summary>The best column if it has no rival, and otherwise -1.</summary>
    public int Sure(Role role) => Ranked(role) is (var best, < 0) ? best : -1;

    private (int Best, int Rival) Ranked(Role role)
    {
        int best = -1, rival = -1, bestRank = Role.NoMatch;
        for (int column = 0; column < header.Count; column++)
        {
            int rank = IsTaken(column) ? Role.NoMatch : role.Rank(Role.Plain(header[column]));
            if (rank < bestRank)
            {
                (best, rival, bestRank) = (column, -1, rank);
            }
            else if (rank == bestRank && best >= 0)
            {
                rival = column;
            }
        }

        return (best, rival);
    }

    private void RefuseDoubt(FileKind kind)
    {
        foreach (Role role in Role.RequiredFor(kind, options))
        {
            Doubt ??= this[role] >= 0 && _columnsPlusOne.Count(this[role] + 1) > 1
                ? $"column {this[role] + 1} cannot be both the {role.Name} and something else. "
                    + "Name each with ReadOptions.Columns."
                : null;
        }

        if (Doubt is not null)
        {
            throw new AmbiguousFileException($"{source}: {Doubt}");
        }
    }
}
