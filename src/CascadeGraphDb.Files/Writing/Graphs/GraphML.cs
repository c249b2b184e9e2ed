using System.Xml.Linq;

namespace CascadeGraphDb.Files;

/// <summary>A story as GraphML, with its totals as attributes of the graph.</summary>
internal static class GraphML
{
    /// <summary>Keys of the graph and of nodes share one set of ids.</summary>
    private const string StoryKey = "story.";

    private static readonly XNamespace Space = "http://graphml.graphdrawing.org/xmlns";

    public static XElement Of(StoryGraph graph) => new(
        Space + "graphml",
        StoryGraph.StoryAttributes.Select(key => Key("graph", StoryKey + key.Name, key.Name, key.Type)),
        Key("node", "label", "label", "string"),
        StoryGraph.NodeAttributes.Select(key => Key("node", key.Name, key.Name, key.Type)),
        Key("edge", "edge.seconds", "seconds", "double"),
        new XElement(
            Space + "graph",
            new XAttribute("id", graph.StoryId),
            new XAttribute("edgedefault", "directed"),
            graph.Values.Select(value => Data(StoryKey + value.Name, value.Text)),
            graph.Nodes.Select(node => new XElement(
                Space + "node",
                new XAttribute("id", node.Id),
                Data("label", node.Id),
                node.Values.Select(value => Data(value.Name, value.Text)))),
            graph.Edges.Select(edge => new XElement(
                Space + "edge",
                new XAttribute("source", edge.Parent.Id),
                new XAttribute("target", edge.Child.Id),
                Data("edge.seconds", edge.Child.Seconds)))));

    private static XElement Key(string owner, string id, string name, string type) => new(
        Space + "key",
        new XAttribute("id", id),
        new XAttribute("for", owner),
        new XAttribute("attr.name", name),
        new XAttribute("attr.type", type));

    private static XElement Data(string key, string value) => new(Space + "data", new XAttribute("key", key), value);
}
