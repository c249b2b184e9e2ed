using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that computes cascades.</summary>
internal sealed class EngineOptions(OptionGroup group)
{
    private readonly Option<double?> _alpha =
        group.Number("--alpha", "The transmission rate, above 0 and at most 1. [default: 0.5]");

    private readonly EdgeOptions _edges = new(group);

    private readonly Option<string> _parentRule = group.Rare.Text(
        "--parent-rule", "phi|latest|earliest", "The parent that tree measures and delays follow. [default: phi]");

    private readonly Option<int?> _earlyVotes = group.Rare.Count(
        "--early-votes", "How many of a story's first votes make its early signatures. [default: 100]");

    private readonly Option<string> _tiers = group.Rare.Text(
        "--tiers", "polynomial|literal", "Equal vectors at every alpha, or just at this one. [default: polynomial]");

    private readonly Option<bool> _respectLinkDates =
        group.Flag("--respect-link-dates", "Ignore a link that was made after the fan's vote.");

    private readonly Option<int?> _maxPhiComponents = group.Rare.Count(
        "--max-phi-components", "A story with more gets its totals only, and is marked. [default: 50000000]");

    private readonly Option<int?> _threads =
        group.Rare.Count("--threads", "Stories to compute at once. [default: one for each core]");

    public EngineOptions(Verb verb)
        : this(verb.Group(Topic.Cascades))
    {
    }

    /// <summary>
    /// The options that were given, laid over the defaults or over those that a graph was computed with.
    /// </summary>
    public CascadeOptions Read(ParseResult args, CascadeOptions? otherwise = null)
    {
        otherwise ??= new CascadeOptions();
        return _edges.Read(args, otherwise) with
        {
            Alpha = args.GetValue(_alpha) ?? otherwise.Alpha,
            Tiers = args.Choice<TierRule>(_tiers) ?? otherwise.Tiers,
            RespectLinkDates = args.GetValue(_respectLinkDates) || otherwise.RespectLinkDates,
            MaxPhiComponents = args.Positive(_maxPhiComponents) ?? otherwise.MaxPhiComponents,
            ParentRule = args.Choice<ParentRule>(_parentRule) ?? otherwise.ParentRule,
            EarlyVotes = args.Positive(_earlyVotes) ?? otherwise.EarlyVotes,
        };
    }

    public int Threads(ParseResult args) => args.Positive(_threads) ?? Environment.ProcessorCount;
}

/// <summary>The options that say which edges are active.</summary>
internal sealed class EdgeOptions(IOptionSet set)
{
    private readonly Option<string> _parents = set.Text(
        "--parents",
        "stated|fallback|ignore",
        "Use the parent that a vote names: first, where no friend voted earlier, or never. "
        + "[default: stated with no fan links, otherwise ignore]");

    private readonly Option<string> _maxDelay = set.Text(
        "--max-delay", "time|none", "Count a fan link only if the fan voted within this time, such as 7d.");

    public CascadeOptions Read(ParseResult args, CascadeOptions otherwise) => otherwise with
    {
        Parents = args.Choice<ParentUse>(_parents) ?? otherwise.Parents,
        MaxDelay = args.GetValue(_maxDelay) switch
        {
            null => otherwise.MaxDelay,
            "none" => null,
            var text => Durations.Parse(_maxDelay.Name, text),
        },
    };
}
