using System.Xml.Linq;

namespace CascadeGraphDb.Files;

/// <summary>A story as dynamic GEXF: a node, and the edges into it, start at its vote.</summary>
internal static class Gexf
{
    private static readonly XNamespace Space = "http://www.gexf.net/1.2draft";
    private static readonly XNamespace Viz = "http://www.gexf.net/1.2draft/viz";

    public static XElement Of(StoryGraph graph) => new(
        Space + "gexf",
        new XAttribute(XNamespace.Xmlns + "viz", Viz),
        new XAttribute("version", "1.2"),
        new XElement(
            Space + "meta",
            new XElement(Space + "creator", "CascadeGraphDb"),

            // GEXF has no attributes of the whole graph.
            new XElement(
                Space + "description", string.Join("; ", graph.Values.Select(value => $"{value.Name}={value.Text}")))),
        new XElement(
            Space + "graph",
            new XAttribute("defaultedgetype", "directed"),
            new XAttribute("mode", "dynamic"),
            new XAttribute("timeformat", "double"),
            new XElement(
                Space + "attributes",
                new XAttribute("class", "node"),
                new XAttribute("mode", "static"),
                StoryGraph.NodeAttributes.Select(attribute => new XElement(
                    Space + "attribute",
                    new XAttribute("id", attribute.Name),
                    new XAttribute("title", attribute.Name),
                    new XAttribute("type", attribute.Type)))),
            new XElement(Space + "nodes", graph.Nodes.Select(Node)),
            new XElement(Space + "edges", graph.Edges.Select((edge, index) => new XElement(
                Space + "edge",
                new XAttribute("id", index),
                new XAttribute("source", edge.Parent.Id),
                new XAttribute("target", edge.Child.Id),
                new XAttribute("start", edge.Child.Seconds))))));

    private static XElement Node(GraphNode node) => new(
        Space + "node",
        new XAttribute("id", node.Id),
        new XAttribute("label", node.Id),
        new XAttribute("start", node.Seconds),
        new XElement(Space + "attvalues", node.Values.Select(value => new XElement(
            Space + "attvalue", new XAttribute("for", value.Name), new XAttribute("value", value.Text)))),
        node.IsSeed ? Color(214, 39, 40) : Color(76, 142, 218));

    private static XElement Color(int red, int green, int blue) =>
        new(Viz + "color", new XAttribute("r", red), new XAttribute("g", green), new XAttribute("b", blue));
}
