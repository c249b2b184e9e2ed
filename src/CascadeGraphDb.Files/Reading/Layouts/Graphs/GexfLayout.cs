using System.Xml;

namespace CascadeGraphDb.Files;

/// <summary>Gephi's GEXF, whose edges are undirected unless it says otherwise. Users go by their nodes' ids.</summary>
internal sealed class GexfLayout() : XmlGraphLayout("gexf")
{
    public override Layout Name => Layout.Gexf;

    protected override bool? IsDirected(XmlReader element) =>
        (element.GetAttribute("defaultedgetype") ?? element.GetAttribute("type")) is { } said
            ? said.Equals("directed", StringComparison.OrdinalIgnoreCase)
            : null;

    protected override string? Declared(XmlReader element) =>
        element.LocalName == "attribute" ? element.GetAttribute("title") : null;

    protected override (string? Id, string? Value) Attribute(XmlReader element) => element.LocalName == "attvalue"
        ? (element.GetAttribute("for") ?? element.GetAttribute("id"), element.GetAttribute("value"))
        : default;
}
