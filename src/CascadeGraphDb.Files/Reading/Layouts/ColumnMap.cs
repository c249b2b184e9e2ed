using System.Globalization;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Which column plays each role.</summary>
/// <param name="source">The file, for messages.</param>
/// <param name="options">The columns that the user named.</param>
/// <param name="header">The columns' names; empty where there are none.</param>
internal sealed class ColumnMap(string source, ReadOptions options, IReadOnlyList<string> header)
{
    /// <summary>A spreadsheet's width. A longer row is a story on one line, and no header.</summary>
    private const int MostColumns = 16_384;

    private readonly int[] _columnsPlusOne = new int[Role.Count];
    private string? _doubt;
    private bool _sawName;

    public IReadOnlyList<string> Header => header;

    /// <summary>Whether it is yet to be settled if the parent's column names users or posts.</summary>
    public bool ParentMayBePost { get; private set; }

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

    /// <summary>Whether the names make a header for this kind of file.</summary>
    /// <param name="kind">The kind.</param>
    /// <param name="isHeader">Whether they are known to be names. If not, one at least must be recognised.</param>
    /// <exception cref="InputException">They do, but can be read in two ways.</exception>
    public bool Match(FileKind kind, bool isHeader = false)
    {
        foreach (Role role in Role.OptionalFor(kind).Where(_ => kind == FileKind.Votes))
        {
            // A column that is named for the post must not be taken for the story.
            this[role] = options.Columns.ContainsKey(role.Name) ? Named(role) : -1;
        }

        foreach (Role role in Role.RequiredFor(kind))
        {
            // The options are meant for the votes, and may not suit the smaller files of the same run.
            bool lenient = kind is FileKind.Stories or FileKind.Weights && role != Role.Weight;
            bool isNamed = options.Columns.ContainsKey(role.Name);
            this[role] = isNamed && !(lenient && Position(role, options) >= 0) ? Named(role) : -1;
            this[role] = this[role] < 0 && (lenient || !isNamed) ? Best(role) : this[role];
            this[role] = this[role] < 0 && lenient && isNamed ? Named(role) : this[role];
        }

        if (kind == FileKind.Fans)
        {
            CompleteLink();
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
        for (int column = 0; column < roles.Length; column++)
        {
            if (roles[column] is { } role)
            {
                this[role] = column;
            }
        }

        var (fan, friend) = (this[Role.Fan], this[Role.Friend]);
        if (Position(Role.Fan, options) == friend || Position(Role.Friend, options) == fan)
        {
            (this[Role.Fan], this[Role.Friend]) = (friend, fan);
        }

        foreach (Role role in (Role[])[.. Role.RequiredFor(kind), .. Role.OptionalFor(kind)])
        {
            if (options.Columns.TryGetValue(role.Name, out string? named) && named != "")
            {
                this[role] = Position(role, options) is >= 0 and var position ? position : throw new InputException(
                    $"{source} has no header, so its {role.Name} column needs a number, not {Say.Quote(named)}.");
            }
        }

        RefuseShared(kind);
        return this;
    }

    /// <summary>Looks for the columns that a file need not have. JSON may bring one at any row.</summary>
    public void MatchOptional(FileKind kind)
    {
        if (kind == FileKind.Votes)
        {
            this[Role.Day] = -1;
            MatchParents();
        }

        foreach (Role role in kind == FileKind.Votes ? [] : Role.OptionalFor(kind))
        {
            this[role] = -1;
            bool isNamed = options.Columns.TryGetValue(role.Name, out string? named);
            this[role] = !isNamed ? Best(role) : named == "" ? -1 : Named(role);
            _doubt ??= named is not (null or "") && this[role] < 0 ? $"no column is named {Say.Quote(named)}." : null;
        }

        RefuseShared(kind);
        if (kind == FileKind.Votes)
        {
            this[Role.Day] = Best(Role.Day);
        }
    }

    public Role? Missing(FileKind kind) => Array.Find(
        Role.RequiredFor(kind), role => this[role] < 0 && !(role == Role.Story && NamesThreads(kind)));

    public void SettleParent(bool isPost)
    {
        (this[Role.Parent], this[Role.ParentPost], this[Role.Post]) =
            isPost ? (-1, this[Role.Parent], this[Role.Post]) : (this[Role.Parent], -1, -1);
        ParentMayBePost = false;
    }

    /// <summary>Posts that name their parents need no story: each thread is one.</summary>
    private bool NamesThreads(FileKind kind) => kind == FileKind.Votes && this[Role.Post] >= 0
        && options.Columns.ContainsKey(Role.ParentPost.Name) && !options.Columns.ContainsKey(Role.Story.Name);

    /// <summary>Votes can be read without their parents, so a column that is in doubt is left out.</summary>
    private void MatchParents()
    {
        string? doubt = _doubt;
        bool isTold = options.Columns.GetValueOrDefault(Role.Parent.Name, "") != ""
            || options.Columns.GetValueOrDefault(Role.ParentPost.Name, "") != "";
        foreach (Role role in Role.OptionalFor(FileKind.Votes).Where(role => this[role] < 0))
        {
            int column = options.Columns.ContainsKey(role.Name) ? Named(role)
                : isTold && role != Role.Post ? -1
                : Best(role);
            (this[role], _doubt) = (_doubt == doubt ? column : -1, doubt);
        }

        bool isBare = !isTold && this[Role.Parent] >= 0 && this[Role.ParentPost] < 0
            && Role.Plain(header[this[Role.Parent]]) is "parent" or "parentid";
        if (!options.Columns.ContainsKey(Role.Post.Name))
        {
            int own = this[Role.Post] >= 0 ? this[Role.Post] : IndexOf("id") is var id && !IsTaken(id) ? id : -1;
            bool isWanted = isBare || this[Role.ParentPost] >= 0 || options.Columns.ContainsKey(Role.ParentPost.Name)
                || (own >= 0 && Role.Plain(header[own]) is "post" or "postid");
            this[Role.Post] = isWanted ? own : -1;
        }

        ParentMayBePost = isBare && this[Role.Post] >= 0;
    }

    private void RefuseShared(FileKind kind)
    {
        foreach (Role role in Role.RequiredFor(kind))
        {
            int column = this[role];
            this[role] = -1;
            _doubt ??= column >= 0 && IsTaken(column)
                ? $"column {column + 1} cannot be both the {role.Name} and something else. Name each with ReadOptions.Columns."
                : null;
            this[role] = column;
        }

        if (_doubt is not null)
        {
            throw new AmbiguousFileException($"{source}: {_doubt}");
        }
    }

    /// <summary>One end may be called just "user", or both by words that give no direction.</summary>
    private void CompleteLink()
    {
        if (this[Role.Fan] < 0 != this[Role.Friend] < 0)
        {
            Role open = this[Role.Fan] < 0 ? Role.Fan : Role.Friend;
            if (!options.Columns.ContainsKey(open.Name))
            {
                Role[] others = [Role.Source, Role.Target, Role.User];
                this[open] = others.Select(Best).FirstOrDefault(column => column >= 0, -1);
                bool byOption = options.Columns.ContainsKey((open == Role.Fan ? Role.Friend : Role.Fan).Name);
                this[open] = this[open] < 0 && byOption && header.Count == 2 ? (IsTaken(0) ? 1 : 0) : this[open];
            }
        }
        else if (this[Role.Fan] < 0 && Best(Role.Source) is >= 0 and var from && Best(Role.Target) is >= 0 and var to)
        {
            (this[Role.Fan], this[Role.Friend]) = (from, to);
            if (!options.MirrorLinks && options.FansLayout != Layout.Edges)
            {
                string first = NameOf(Role.Fan), second = NameOf(Role.Friend);
                _doubt = $"its columns {first} and {second} do not say which is the fan. Give ReadOptions.Columns fan={first} "
                    + $"if {first} watches {second}, ReadOptions.Columns fan={second} if it is the other way round, or "
                    + "ReadOptions.MirrorLinks if links run both ways.";
            }
        }
    }

    private int Named(Role role)
    {
        string named = options.Columns[role.Name];
        int column = IndexOf(named);
        return column < 0 && Position(role, options) < header.Count ? Position(role, options) : column;
    }

    private int IndexOf(string name)
    {
        List<string> names = [.. header];
        int column = names.IndexOf(name);
        if (Role.Plain(name) is { Length: > 0 } plain && column < 0)
        {
            column = names.FindIndex(other => Role.Plain(other) == plain);
        }

        // A number is a position unless it is certain that the row is a header.
        column = name.All(char.IsAsciiDigit) ? -1 : column;
        _sawName |= column >= 0;
        return column;
    }

    private int Best(Role role)
    {
        int best = -1, rival = -1, bestRank = Role.NoMatch;
        for (int column = 0; column < Math.Min(header.Count, MostColumns); column++)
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

        _sawName |= best >= 0;
        _doubt ??= rival < 0 ? null : Rivals(role, best, rival);
        return best;
    }

    private string Rivals(Role role, int first, int second) =>
        $"columns {first + 1} ({Say.Quote(header[first])}) and {second + 1} ({Say.Quote(header[second])}) "
        + $"could each be the {role.Name}. Choose with ReadOptions.Columns {role.Name}={first + 1} or {role.Name}={second + 1}.";

    private bool IsTaken(int column) => Array.IndexOf(_columnsPlusOne, column + 1) >= 0;
}
