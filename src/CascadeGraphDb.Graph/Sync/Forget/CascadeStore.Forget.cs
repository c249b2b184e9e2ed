using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

public sealed partial class CascadeStore
{
    /// <summary>
    /// Takes users and stories out of the input, the results, the bookkeeping and, where the client can, the files. If
    /// it is cut off, the same call finishes it.
    /// </summary>
    /// <exception cref="InputException">It would delete what no load wrote, and that was not allowed.</exception>
    public async Task<ForgetSummary> ForgetAsync(ForgetOptions options, CancellationToken cancellation = default)
    {
        Removal removal = await Removal.PlanAsync(_session, options, cancellation);
        RequireConsent(removal, options);
        if (options.DryRun)
        {
            return removal.Summary;
        }

        // First, so that no load brings them back while the rest goes on.
        await (await ForgottenUsers.ReadAsync(_session, cancellation)).AddAsync(options.Users.Distinct(), cancellation);
        var remover = new InputRemover(_session);
        List<StoryRef> spared = await remover.RemoveStoriesAsync(removal.Stories, cancellation);
        await remover.RemoveUsersAsync(removal, options.Users, cancellation);
        ComputeSummary? computed = await new ResultCleaner(this, _session).CleanAsync(options.Users, cancellation);
        return Less(removal.Summary, spared) with
        {
            Computed = computed,
            Purged = await _session.Connection.PurgeAsync(cancellation),
        };
    }

    /// <summary>Lets loads take these users again, and restores nothing. Returns how many were forgotten.</summary>
    public async Task<int> UndoForgetAsync(IReadOnlyList<string> users, CancellationToken cancellation = default)
    {
        ForgottenUsers forgotten = await ForgottenUsers.ReadAsync(_session, cancellation);
        await forgotten.RemoveAsync(users, cancellation);
        return users.Distinct().Count(forgotten.Contains);
    }

    /// <summary>
    /// Deletes a shard's stories whose last vote is older than a time. The next compute clears away their results.
    /// </summary>
    public async Task<ForgetSummary> ExpireAsync(
        DateTimeOffset before, Shard shard, CancellationToken cancellation = default)
    {
        List<StoryRef> own = (await OldStories.ListAllAsync(_session, cancellation)).FindAll(s => shard.Contains(s.Id));
        List<StoryRef> old = await OldStories.FindAsync(_session, own, before, cancellation);
        var spared = await new InputRemover(_session).RemoveStoriesAsync(old.ConvertAll(s => (s, true)), cancellation);
        return Less(new() { Stories = old.Count, Votes = old.Sum(story => (long)story.Votes) }, spared);
    }

    private static ForgetSummary Less(ForgetSummary planned, List<StoryRef> spared) => planned with
    {
        Stories = planned.Stories - spared.Count,
        Votes = planned.Votes - spared.Sum(story => (long)story.Votes),
    };

    private void RequireConsent(Removal removal, ForgetOptions options)
    {
        string? sign = options.OwnGraph || removal.Summary is { Users: 0, Stories: 0, Parents: 0 } ? null
            : _info is null ? "nothing was ever loaded into it"
            : removal.ForeignNames is [_, ..] names
                ? $"what would go has {string.Join(", ", names.Take(5))}, which no load writes"
                : null;
        string message = $"This graph is your own: {sign}. To delete from it, give ForgetOptions.OwnGraph.";
        if (sign is not null && !options.DryRun)
        {
            throw new InputException($"{message} Nothing was changed.");
        }

        if (sign is not null)
        {
            _session.Options.Warn?.Invoke(message);
        }
    }
}
