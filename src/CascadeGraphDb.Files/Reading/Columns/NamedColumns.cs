using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Sees that each optional column and each condition in the options is met by some file. Not every file need have
/// it: first posts have no column for their parents.
/// </summary>
internal sealed class NamedColumns(ReadOptions options)
{
    private readonly HashSet<string> _byVotes = [], _byAny = [];

    /// <summary>Whether no later file could have a column that the first lacks.</summary>
    public bool HasOneFile { get; set; }

    /// <summary>A condition that the votes meet is not for the links, though they have such a column.</summary>
    public IReadOnlySet<string> UsedByVotes(FileKind kind) => kind == FileKind.Votes ? [] : _byVotes;

    /// <summary>Notes what a table has. Of the only table of its kind, that is known before any row is read.</summary>
    public void Note(Sheet sheet, bool isAll)
    {
        foreach (string key in sheet.Filter?.Keys ?? [])
        {
            _byAny.Add(key);
            _byVotes.UnionWith(sheet.Kind == FileKind.Votes ? [key] : []);
        }

        if (isAll)
        {
            Require(sheet.Kind, [sheet.Report(0)]);
            RequireConditions(HasOneFile ? [sheet.Report(0)] : []);
        }
    }

    public void Require(FileKind kind, List<FileReport> reports)
    {
        foreach (Role role in reports is [] ? [] : Role.OptionalFor(kind))
        {
            if (options.Columns.GetValueOrDefault(role.Name, "") is not "" and var named
                && !reports.Exists(report => report.Roles.Contains(role.Name)))
            {
                throw new InputException($"{reports[0].Source}: no column is named {Say.Quote(named)}.");
            }
        }
    }

    /// <summary>Links may be read ahead of a stream of votes, whose conditions they cannot know.</summary>
    public void RequireConditions(List<FileReport> reports)
    {
        if (reports.Find(report => report.Kind is FileKind.Votes or FileKind.Values) is { } first
            && options.Where.Select(pair => pair.Key).FirstOrDefault(key => !_byAny.Contains(key)) is { } unknown)
        {
            throw new InputException($"{first.Source} has no column {Say.Quote(unknown)} for ReadOptions.Where.");
        }
    }
}
