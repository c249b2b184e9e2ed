using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Makes a graph ready to be written to, be it new, of an older format, or under other names.</summary>
internal sealed class Preparer(Session session)
{
    private GraphMapping Mapping => session.Mapping;

    public async Task<GraphInfo> RunAsync(GraphInfo? info, Purpose purpose, CancellationToken cancellation)
    {
        await new NameCheck(session, info?.Mapping ?? new()).RunAsync(purpose, cancellation);
        if (info is not null && Mapping.WithEdgesOf(info.Mapping) != info.Mapping)
        {
            await MakeWayAsync(info, cancellation);
            info = null;
        }

        if (info is null)
        {
            await RefuseClashesAsync(cancellation);
        }

        var installer = new Installer(session);
        if (info is not { Installed: true } || purpose == Purpose.Install)
        {
            await installer.AddRulesAsync(Installer.Rules, cancellation);
        }

        if (info is { IsCurrent: false })
        {
            info = await new Upgrader(session, Migration.All).RunAsync(info, cancellation);
        }

        // Marked before the new names are stored, so that a crash between the two loses nothing.
        if (info is not null && info.Mapping != Mapping)
        {
            session.Options.Warn?.Invoke("Votes or links are read in a new way, so every story is checked.");
            await session.RunAsync("schema/time-units/clear", null, cancellation);
            await session.RunAsync("sync/changes/mark-all-stories", null, cancellation);
        }

        await installer.WriteInfoAsync(installed: true, cancellation);
        return info is null ? new(Mapping, Installed: true, null) : info with { Mapping = Mapping, Installed = true };
    }

    /// <summary>Results cannot follow their nodes to other names. A mistyped label or id gives no cascades.</summary>
    private async Task MakeWayAsync(GraphInfo old, CancellationToken cancellation)
    {
        var former = new Session(session.Connection, old.Mapping);
        if (await former.RunAsync("schema/count-result-nodes", null, cancellation) is [[_, > 0L]])
        {
            throw new InputException(
                "The graph has results under other names than these. "
                + "Leave the naming options out, or run uninstall first.");
        }

        await new Installer(former).UninstallAsync(old, cancellation);
    }

    private async Task RefuseClashesAsync(CancellationToken cancellation)
    {
        try
        {
            await new ClashCheck(session).RunAsync(cancellation);
        }
        catch (InputException)
        {
            // What looks like a clash may be the first results of a shard that started together with this one.
            if ((await GraphInfo.ReadAsync(session, cancellation))?.Mapping != Mapping)
            {
                throw;
            }
        }
    }
}
