using System.Globalization;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Graph;

/// <summary>
/// The perspective's colours and style rules. Of the rules that set one attribute, Bloom takes the first.
/// </summary>
internal static class BloomStyle
{
    public const string Red = "#D62728";
    public const string DarkRed = "#7F1416";
    public const string Blue = "#4C8EDA";
    public const string Gold = "#FFC454";
    public const string Grey = "#D9D9D9";
    public const string Slate = "#5B6472";

    /// <summary>The colours of the first tiers. None is red, which is kept for seeds.</summary>
    public static IReadOnlyList<string> Palette { get; } =
        [Blue, "#2CA02C", "#9467BD", "#17BECF", "#BCBD22", "#8C564B", "#E39FD0", "#0B4F8A", "#98DF8A", "#569480"];

    public static JsonArray ActivationRules() => Numbered(
        1000,
        [
            Single("isSeed_boolean", "is-true", "", Red),
            .. Palette.Select((color, index) => Single("tier_bigint", "equals", Number(index + 1), color)),
            Range("tier_bigint", Palette.Count + 1, 200, appliesTo: "applyColor"),
            Range("log10Phi_number", -3, 3, appliesTo: "applySize"),
        ]);

    public static JsonArray CascadeRules() => Numbered(2000, [Range("size_bigint", 2, 500, appliesTo: "applySize")]);

    private static JsonArray Numbered(int first, JsonObject[] rules)
    {
        foreach (var (index, rule) in rules.Index())
        {
            rule.Insert(0, "id", $"rule:{Number(BloomPerspective.Timestamp + first + index)}");
        }

        return new JsonArray(rules);
    }

    private static JsonObject Single(string basedOn, string condition, string value, string color)
    {
        JsonObject rule = Rule("single", basedOn, appliesTo: "applyColor");
        (rule["condition"], rule["conditionValue"], rule["color"]) = (condition, value, color);
        return rule;
    }

    private static JsonObject Range(string basedOn, int least, int most, string appliesTo)
    {
        JsonObject rule = Rule("range", basedOn, appliesTo);
        foreach (string key in new[] { "Point", "SizeValue", "ColorValue" })
        {
            (rule["min" + key], rule["max" + key]) = (Number(least), Number(most));
        }

        rule["midColorValue"] = Number((least + most) / 2.0);
        return rule;
    }

    private static JsonObject Rule(string type, string basedOn, string appliesTo) => new()
    {
        ["type"] = type,
        ["basedOn"] = basedOn,
        ["condition"] = "equals",
        ["conditionValue"] = "",
        ["applyColor"] = false,
        ["applySize"] = false,
        ["applyCaption"] = false,
        [appliesTo] = true,
        ["color"] = Blue,
        ["size"] = 1,
        ["minSize"] = 0.5,
        ["maxSize"] = 2,
        ["minColor"] = "#3B528B",
        ["midColor"] = "#21918C",
        ["maxColor"] = "#FDE725",
        ["minPoint"] = "unprocessed",
        ["maxPoint"] = "unprocessed",
        ["captions"] = new JsonArray(),
        ["captionKeys"] = new JsonArray(),
        ["valuesMapper"] = new JsonArray(),
        ["existingValues"] = new JsonArray(),
    };

    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);
}
