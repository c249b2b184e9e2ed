using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Cli;

/// <summary>What a reconstruction recovered, how right it was, and which form of the cascades is the smaller.</summary>
internal sealed class ReconstructionSummary
{
    private readonly Reconstruction _found;
    private readonly Dictionary<RecoveryStatus, long> _voters =
        Enum.GetValues<RecoveryStatus>().ToDictionary(status => status, _ => 0L);

    private readonly long _exactEdges;
    private readonly (RecoveryScore Exact, RecoveryScore All)? _score;

    public ReconstructionSummary(Reconstruction found, Network? truth)
    {
        (_found, _score) = (found, truth is null ? null : found.Score(truth));
        foreach (RecoveredVoter voter in found.Voters)
        {
            _voters[voter.Status]++;
            _exactEdges += voter.ExactEdges;
        }
    }

    private string Smaller => _found.PhiBytes < _found.EdgeListBytes ? "phi form" : "edge list";

    public void Warn(Terminal terminal)
    {
        if (_voters[RecoveryStatus.Inconsistent] is > 0 and var voters)
        {
            terminal.Say($"warning: no edges at one alpha fit the stories of {Words.Count(voters, "voter")}. "
                + "Links with alphas of their own do that, and so do tables that were rounded or cut.");
        }

        if (_found.StoriesDisagree)
        {
            terminal.Say("warning: the stories disagree about which links exist, so each was solved alone. "
                + "If the results were computed with --parents or --max-delay, give the same here.");
        }
    }

    public void Print(Terminal terminal)
    {
        terminal.Print($"Proved {Words.Count(_exactEdges, "edge")} of {Words.Count(_found.ActiveEdges, "active edge")}"
            + (_found.ActiveEdges == 0 ? "." : $" ({Percent((double)_exactEdges / _found.ActiveEdges)})."));
        terminal.PrintTable(
            ["status", "voters"],
            _voters.Select(count => new object[] { ReconstructionTables.NameOf(count.Key), count.Value }));
        if (_score is var (exact, all))
        {
            terminal.Print($"Exact edges: precision {Percent(exact.Precision)}, recall {Percent(exact.Recall)}.");
            terminal.Print($"With the guesses: precision {Percent(all.Precision)}, recall {Percent(all.Recall)}.");
        }

        terminal.Print($"The phi form takes {Words.Count(_found.PhiBytes, "byte")} and the edge list "
            + $"{Words.Count(_found.EdgeListBytes, "byte")}: the {Smaller} is smaller.");
    }

    public JsonObject ToJson() => new()
    {
        ["activeEdges"] = _found.ActiveEdges,
        ["exactEdges"] = _exactEdges,
        ["voters"] = new JsonObject(_voters.Select(
            count => KeyValuePair.Create<string, JsonNode?>(ReconstructionTables.NameOf(count.Key), count.Value))),
        ["precision"] = _score?.Exact.Precision,
        ["recall"] = _score?.Exact.Recall,
        ["precisionWithGuesses"] = _score?.All.Precision,
        ["recallWithGuesses"] = _score?.All.Recall,
        ["phiComponents"] = _found.PhiComponents,
        ["phiBytes"] = _found.PhiBytes,
        ["edgeListBytes"] = _found.EdgeListBytes,
        ["smaller"] = Smaller,
        ["shareLinks"] = _found.Sharing.ToString().ToLowerInvariant(),
    };

    /// <summary>Rounded down, so that only all is 100%.</summary>
    private static string Percent(double? share) =>
        share is { } known ? Screen.Show(Math.Floor(known * 1e4) / 100) + "%" : "unknown";
}
