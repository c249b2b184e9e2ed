using System.Xml;

namespace CascadeGraphDb.Files;

/// <summary>GraphML. Users go by their nodes' ids, or by name where igraph has numbered them n0, n1 and on.</summary>
internal sealed class GraphMLLayout() : XmlGraphLayout("graphml")
{
    public override Layout Name => Layout.GraphML;

    protected override bool? IsDirected(XmlReader element) =>
        (element.GetAttribute("edgedefault") ?? element.GetAttribute("directed")) is { } said
            ? said is "directed" or "true" or "1"
            : element.LocalName == "graph" ? true : null;

    protected override string? Declared(XmlReader element) =>
        element.LocalName == "key" ? element.GetAttribute("attr.name") : null;

    protected override (string? Id, string? Value) Attribute(XmlReader element) =>
        element.LocalName == "data" && element.GetAttribute("key") is { } key && !element.IsEmptyElement
            && element.Read()
            ? (key, element.Value.Trim())
            : default;

    protected override string[] NamesOf(string id) => id is ['n', ..] && Cells.IsDigits(id[1..]) ? ["name"] : [];
}
