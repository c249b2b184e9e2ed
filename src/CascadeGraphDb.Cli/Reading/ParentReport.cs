using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>Tells what became of the parents that votes name.</summary>
internal static class ParentReport
{
    public static void SayIgnored(Terminal terminal) => terminal.Say(
        "The votes have a parent column, which is ignored because there are fan links. "
        + "To use it, give --parents stated or --parents fallback.");

    /// <summary>Says how many are usable, and why the rest are not.</summary>
    public static void Say(Terminal terminal, ParentCounts parents, long unknownPosts = 0)
    {
        if (parents.Stated + unknownPosts == 0)
        {
            return;
        }

        (long Count, string Cause)[] unusable =
        [
            (unknownPosts, "a post that is not in the files"),
            (parents.Absent, "a user with no vote on the story"),
            (parents.Later, "a later voter"),
            (parents.Self, "their own user"),
            (parents.OnCycle, "each other in a cycle"),
        ];
        string causes = string.Join(
            ", ", unusable.Where(each => each.Count > 0).Select(each => $"{each.Count:N0} naming {each.Cause}"));
        terminal.Say(
            $"Of {Words.Count(parents.Stated + unknownPosts, "stated parent")}, "
            + (causes == "" ? "all are usable." : $"{parents.Usable:N0} are usable. Unusable: {causes}."));
    }

    public static JsonObject ToJson(NetworkInput input)
    {
        ParentCounts parents = input.Network.ParentCounts;
        return new JsonObject
        {
            ["stated"] = parents.Stated + input.UnknownParentPosts,
            ["usable"] = parents.Usable,
            ["unusable"] = parents.Unusable + input.UnknownParentPosts,
            ["unknownPost"] = input.UnknownParentPosts,
            ["absent"] = parents.Absent,
            ["later"] = parents.Later,
            ["self"] = parents.Self,
            ["onCycle"] = parents.OnCycle,
        };
    }
}
