using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that computes cascades.</summary>
internal sealed class EngineOptions
{
    private readonly Option<double?> _alpha = new("--alpha")
    {
        Description = "The transmission rate, above 0 and at most 1. [default: 0.5]",
    };

    private readonly Option<TierRule?> _tiers = new("--tiers")
    {
        Description = "Whether a tier's vectors are equal as polynomials in alpha, or only at this alpha. [default: polynomial]",
        HelpName = "polynomial|literal",
    };

    private readonly Option<bool> _respectLinkDates = new("--respect-link-dates")
    {
        Description = "Ignore a link that was made after the fan's vote.",
    };

    private readonly Option<int?> _maxPhiComponents = new("--max-phi-components")
    {
        Description = "A story with more gets its totals only, and is marked. [default: 50000000]",
        HelpName = "n",
    };

    private readonly Option<int?> _threads = new("--threads")
    {
        Description = "Stories to compute at once. [default: one for each core]",
        HelpName = "n",
    };

    public EngineOptions(Command verb)
    {
        verb.Add(_alpha);
        verb.Add(_tiers);
        verb.Add(_respectLinkDates);
        verb.Add(_maxPhiComponents);
        verb.Add(_threads);
    }

    /// <summary>The options that were given, laid over the defaults or over those that a graph was computed with.</summary>
    public CascadeOptions Read(ParseResult args, CascadeOptions? otherwise = null)
    {
        otherwise ??= new CascadeOptions();
        TierRule tiers = args.GetValue(_tiers) ?? otherwise.Tiers;
        return new CascadeOptions
        {
            Alpha = args.GetValue(_alpha) ?? otherwise.Alpha,
            Tiers = Enum.IsDefined(tiers) ? tiers : throw new InputException("--tiers must be polynomial or literal."),
            RespectLinkDates = args.GetValue(_respectLinkDates) || otherwise.RespectLinkDates,
            MaxPhiComponents = args.Positive(_maxPhiComponents) ?? otherwise.MaxPhiComponents,
        };
    }

    public int Threads(ParseResult args) => args.Positive(_threads) ?? Environment.ProcessorCount;
}
