using System.Globalization;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>The settings that a run will use, and what to say first if they are not the graph's.</summary>
internal sealed record SettingsChoice(ResultSettings Settings, string? Warning)
{
    public static SettingsChoice Of(ComputeOptions options, ResultSettings? stored, bool hasLinks)
    {
        if (stored?.Version > ResultTables.Version)
        {
            throw new InputException(
                $"This graph has results version {stored.Version}, which is newer than the {ResultTables.Version} "
                + "that this release writes. Upgrade cascadegraph. No result was changed.");
        }

        var given = ResultSettings.Of(options.Cascades, options.Influence, hasLinks);
        ResultSettings kept = stored?.Renewed(hasLinks) ?? given;
        var differences = Named(kept).Zip(Named(given), Named(ResultSettings.Of(new(), default, hasLinks)))
            .Where(option => option.First != option.Second && !(options.KeepOptions && option.Second == option.Third))
            .ToList();
        string before = string.Join(" and ", differences.Select(option => option.First));
        string after = string.Join(" and ", differences.Select(option => option.Second));
        string opening = $"The graph was computed with {before}";
        return new(options.KeepOptions ? kept : given, options switch
        {
            _ when differences is [] => null,
            { KeepOptions: true } => $"{opening}, which ComputeOptions.KeepOptions keeps in place of {after}.",
            { Stories.Count: > 0 } => $"{opening}, but the named stories get {after}, so its results are mixed until "
                + "the next full compute. ComputeOptions.KeepOptions uses the stored options.",
            _ => $"{opening}. This run changes that to {after}, rewrites the stories that it affects, and clears "
                + "their findings. ComputeOptions.KeepOptions uses the stored options.",
        });
    }

    private static IEnumerable<string> Named(ResultSettings settings) => new (string Name, object Value)[]
    {
        ("CascadeOptions.Alpha", settings.Alpha),
        ("CascadeOptions.Tiers", settings.Tiers),
        ("CascadeOptions.RespectLinkDates", settings.RespectLinkDates ? "on" : "off"),
        ("CascadeOptions.MaxPhiComponents", settings.MaxPhiComponents),
        ("CascadeOptions.Parents", settings.ParentsUsed),
        ("CascadeOptions.MaxDelay", settings.MaxDelay is { } delay ? Spell(delay) : "none"),
        ("CascadeOptions.ParentRule", settings.ParentRule),
        ("CascadeOptions.EarlyVotes", settings.EarlyVotes),
        ("ComputeOptions.Influence", settings.Influence),
    }.Select(option =>
        $"{option.Name} {Convert.ToString(option.Value, CultureInfo.InvariantCulture)!.ToLowerInvariant()}");

    private static string Spell(TimeSpan time) => time.Ticks switch
    {
        var ticks when ticks % TimeSpan.TicksPerDay == 0 => $"{ticks / TimeSpan.TicksPerDay}d",
        var ticks when ticks % TimeSpan.TicksPerHour == 0 => $"{ticks / TimeSpan.TicksPerHour}h",
        _ => string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds}s"),
    };
}
