using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Puts a user's names into our own statements. They are written with the default names, not with placeholders, so
/// that each can be linted and pasted as it is. Every name is replaced in one pass, so none is read as Cypher.
/// </summary>
internal static partial class NameRewriter
{
    public static string Apply(GraphMapping mapping, string statement) => Token().Replace(statement, match =>
    {
        string Part(string name) => match.Groups[name].Value;

        if (match.Groups["label"].Success)
        {
            return ":" + Label(mapping, Part("label"), Part("key") != "");
        }

        if (match.Groups["type"].Success)
        {
            return Relationship(mapping, Part("left") == "<", Part("variable"), Part("type"), Part("rest"));
        }

        return match.Groups["owner"].Success
            ? $"{Part("owner")}.{Escape(Property(mapping, Part("owner"), Part("property")), Part("property"))}"
            : match.Value;
    });

    [GeneratedRegex(
        """
        //.* | '[^']*'
        | (?<left><?)-\[(?<variable>\w*):(?<type>FAN_OF|VOTED)(?<rest>(?:\ \{[^}]*\})?)\]->?
        | :(?<label>[A-Z][a-z]\w*)(?<key>\ \{id:)?
        | (?<![\w.$])(?<owner>user|fan|friend|story|vote|link)\.(?<property>\w+)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();

    [GeneratedRegex(@"(?<=^ \{|, )\w+(?=:)")]
    private static partial Regex Key();

    private static string Label(GraphMapping mapping, string label, bool withId)
    {
        var (name, id) = label switch
        {
            "User" => (mapping.UserLabel, mapping.UserId),
            "Story" => (mapping.StoryLabel, mapping.StoryId),
            _ => (OwnNames.Labels.Contains(label) ? mapping.LabelPrefix + label : label, "id"),
        };
        return Escape(name, label) + (withId ? $" {{{Escape(id, "id")}:" : "");
    }

    private static string Relationship(GraphMapping mapping, bool pointsLeft, string variable, string type, string rest)
    {
        var (name, reversed, owner) = type == "FAN_OF"
            ? (mapping.LinkType, mapping.LinksReversed, "link")
            : (mapping.VoteType, mapping.VotesReversed, "vote");
        string properties = Key().Replace(rest, key => Escape(Property(mapping, owner, key.Value), key.Value));
        string inside = $"[{variable}:{Escape(name, type)}{properties}]";
        return pointsLeft != reversed ? $"<-{inside}-" : $"-{inside}->";
    }

    private static string Property(GraphMapping mapping, string owner, string property) => (owner, property) switch
    {
        ("vote", "at") => mapping.VoteTime,
        ("vote", "parent") => mapping.VoteParent,
        ("link", "since") => mapping.LinkTime,
        ("vote" or "link", _) => property,
        ("story", "id") => mapping.StoryId,
        ("story", _) => OwnNames.StoryProperties.Contains(property) ? mapping.Prefix + property : property,
        (_, "id") => mapping.UserId,
        _ => OwnNames.UserProperties.Contains(property) ? mapping.Prefix + property : property,
    };

    private static string Escape(string name, string usual) =>
        name == usual ? name : $"`{name.Replace("`", "``", StringComparison.Ordinal)}`";
}
