using System.Xml;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// A graph in XML, as <c>node</c> and <c>edge</c> elements whose further attributes are declared beforehand.
/// </summary>
/// <param name="root">The name of the outermost element.</param>
internal abstract class XmlGraphLayout(string root) : GraphLayout
{
    protected override bool Fits(Probe probe) => probe.Head is [['<', ..], ..]
        && probe.Head.Any(line => line.Contains($"<{root}", StringComparison.Ordinal));

    protected override IEnumerable<GraphEdge> Edges(Lines lines)
    {
        var nodes = new NodeNames(lines.Origin);
        List<GraphEdge> edges = [];
        try
        {
            // With no document type, a file can neither name others nor expand without end.
            using var text = new LinesReader(lines);
            using var xml = XmlReader.Create(text, new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
            Read(xml, nodes, edges);
        }
        catch (XmlException exception)
        {
            throw new InputException($"{lines.Origin.Name} is not well-formed XML: {Say.Clip(exception.Message)}");
        }

        return edges.Select(nodes.Rename);
    }

    /// <summary>What a graph or an edge says of its direction, if anything.</summary>
    protected abstract bool? IsDirected(XmlReader element);

    /// <summary>The name that an element declares for an attribute's id, if it is a declaration.</summary>
    protected abstract string? Declared(XmlReader element);

    /// <summary>The attribute's id and value that an element holds, if it holds one.</summary>
    protected abstract (string? Id, string? Value) Attribute(XmlReader element);

    /// <summary>The attributes that a node with this id may go by instead.</summary>
    protected virtual string[] NamesOf(string id) => [];

    private void Read(XmlReader xml, NodeNames nodes, List<GraphEdge> edges)
    {
        Dictionary<(string Of, string Id), string> declared = [];
        List<(long Line, Dictionary<string, string> Attributes)> listed = [];
        Dictionary<string, string> item = [];
        var (isDirected, owner) = (false, "");
        while (xml.Read())
        {
            long line = ((IXmlLineInfo)xml).LineNumber;
            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            owner = xml.GetAttribute("class") ?? (xml.LocalName is "node" or "edge" ? xml.LocalName : owner);
            if (xml.LocalName == "graph")
            {
                (isDirected, item) = (IsDirected(xml) ?? isDirected, []);
            }
            else if (xml.LocalName == "node")
            {
                listed.Add((line, item = AttributesOf(xml)));
            }
            else if (xml.LocalName == "edge")
            {
                var (source, target) = (xml.GetAttribute("source") ?? "", xml.GetAttribute("target") ?? "");
                item = AttributesOf(xml);
                edges.Add(new(line, source, target, IsDirected(xml) ?? isDirected) { Attributes = item });
            }
            else if (Declared(xml) is { } name)
            {
                declared[(xml.GetAttribute("for") ?? owner, xml.GetAttribute("id") ?? "")] = name;
            }
            else if (Attribute(xml) is ({ } id, { } value))
            {
                string key = declared.GetValueOrDefault((owner, id)) ?? declared.GetValueOrDefault(("all", id), id);
                item.TryAdd(key, value);
            }
        }

        foreach (var (line, attributes) in listed)
        {
            string id = attributes.GetValueOrDefault("id", "");
            nodes.Add(line, id, attributes, NamesOf(id));
        }
    }

    private static Dictionary<string, string> AttributesOf(XmlReader element)
    {
        Dictionary<string, string> attributes = [];
        while (element.MoveToNextAttribute())
        {
            if (element.LocalName is not ("source" or "target"))
            {
                attributes[element.LocalName] = element.Value;
            }
        }

        element.MoveToElement();
        return attributes;
    }

    private sealed class LinesReader(Lines lines) : TextReader
    {
        private ReadOnlyMemory<char> _rest;

        public override int Read(char[] buffer, int index, int count)
        {
            if (_rest.IsEmpty && lines.Next(out ReadOnlySpan<char> line))
            {
                _rest = $"{line}\n".AsMemory();
            }

            count = Math.Min(count, _rest.Length);
            _rest.Span[..count].CopyTo(buffer.AsSpan(index));
            _rest = _rest[count..];
            return count;
        }
    }
}
