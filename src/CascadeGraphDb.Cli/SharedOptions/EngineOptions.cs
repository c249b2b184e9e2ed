using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that computes cascades.</summary>
internal sealed class EngineOptions(OptionGroup group)
{
    private readonly Option<double?> _alpha = group.With(new Option<double?>("--alpha")
    {
        Description = "The transmission rate, above 0 and at most 1. [default: 0.5]",
    });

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
        return new CascadeOptions
        {
            Alpha = args.GetValue(_alpha) ?? otherwise.Alpha,
            Tiers = args.Choice<TierRule>(_tiers) ?? otherwise.Tiers,
            RespectLinkDates = args.GetValue(_respectLinkDates) || otherwise.RespectLinkDates,
            MaxPhiComponents = args.Positive(_maxPhiComponents) ?? otherwise.MaxPhiComponents,
        };
    }

    public int Threads(ParseResult args) => args.Positive(_threads) ?? Environment.ProcessorCount;
}
