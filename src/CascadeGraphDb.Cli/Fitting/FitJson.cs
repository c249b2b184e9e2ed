using System.Text.Json;
using System.Text.Json.Nodes;
using CascadeGraphDb.Statistics;

namespace CascadeGraphDb.Cli;

/// <summary>Fits for programs to read: an object for each family, with its parameters by name.</summary>
internal static class FitJson
{
    public static string Key<T>(T member)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(member.ToString());

    public static JsonObject Of(FitSet set)
    {
        var json = new JsonObject
        {
            ["count"] = set.Data.Count,
            ["distinct"] = set.Data.Values.Length,
            ["leftOut"] = set.Data.LeftOut,
            ["discrete"] = set.Data.IsDiscrete,
            ["best"] = set.Best is { } best ? Key(best.Family) : null,
            ["warnings"] = Json.ArrayOf(set.Warnings),
        };
        foreach (Fit fit in set.Fits)
        {
            json[Key(fit.Family)] = Of(fit);
        }

        json["comparisons"] = new JsonArray([.. set.Comparisons.Select(test => new JsonObject
        {
            ["first"] = Key(test.First),
            ["second"] = Key(test.Second),
            ["from"] = test.From,
            ["logLikelihoodRatio"] = test.LogLikelihoodRatio,
            ["statistic"] = test.Statistic,
            ["pValue"] = test.PValue,
            ["favoured"] = test.Favoured is { } family ? Key(family) : null,
        })]);
        json["floor"] = set.Data.Floor;
        return json;
    }

    private static JsonObject Of(Fit fit)
    {
        var json = new JsonObject { ["status"] = Key(fit.Status), ["reason"] = fit.Reason };
        var intervals = new JsonObject();
        foreach (FitParameter parameter in fit.Parameters)
        {
            json[parameter.Name] = parameter.Value;
            if (parameter.Interval is var (low, high))
            {
                intervals[parameter.Name] = new JsonArray(low, high);
            }
        }

        json["count"] = fit.Count;
        json["share"] = fit.Share;
        json["logLikelihood"] = fit.LogLikelihood;
        json["ks"] = fit.Ks;
        json["aic"] = fit.Aic;
        json["pValue"] = fit.PValue;
        json["intervals"] = intervals.Count > 0 ? intervals : null;
        json["warnings"] = Json.ArrayOf(fit.Warnings);
        json["bic"] = fit.Bic;
        json["degenerate"] = fit.IsDegenerate;
        return json;
    }
}
