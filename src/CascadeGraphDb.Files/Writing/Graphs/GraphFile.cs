using System.Xml;
using System.Xml.Linq;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>A file format of graph drawing programs.</summary>
public enum GraphFormat
{
    /// <summary>GraphML, which Cytoscape, Gephi, igraph and NetworkX read.</summary>
    GraphML,

    /// <summary>GEXF 1.2, which Gephi can play along its timeline.</summary>
    Gexf,
}

/// <summary>
/// One story as a directed graph: a node for each member of its cascades, named by its user id. Each node has the
/// columns of <see cref="ResultTables.Activations"/>, and a seed also has those of its cascade.
/// </summary>
public sealed class GraphFile
{
    private readonly StoryGraph _graph;

    /// <summary>Gathers a story's rows.</summary>
    /// <param name="story">The story.</param>
    /// <param name="edges">The user ids at the ends of each edge.</param>
    /// <exception cref="InputException">An edge ends at a user who is in none of the story's cascades.</exception>
    public GraphFile(IStoryRows story, IEnumerable<(string Parent, string Child)> edges) => _graph = new(story, edges);

    /// <summary>How many nodes it has.</summary>
    public int NodeCount => _graph.Nodes.Count;

    /// <summary>How many edges it has.</summary>
    public int EdgeCount => _graph.Edges.Count;

    /// <summary>Writes a file whole, or leaves what was there. Its folder is made if need be.</summary>
    /// <exception cref="InputException">The file's name, or its folder's, is taken by something else.</exception>
    public void Write(string path, GraphFormat format)
    {
        using var files = new StagedFiles(Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".");
        using (var output = new StreamWriter(files.Create(Path.GetFileName(path)), leaveOpen: true))
        {
            Write(output, format);
        }

        files.Commit();
    }

    /// <summary>Writes the XML, which declares itself to be UTF-8.</summary>
    public void Write(TextWriter output, GraphFormat format)
    {
        XElement root = format == GraphFormat.Gexf ? Gexf.Of(_graph) : GraphML.Of(_graph);
        output.Write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        var settings = new XmlWriterSettings
        {
            OmitXmlDeclaration = true,
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        };
        using (var xml = XmlWriter.Create(output, settings))
        {
            root.WriteTo(xml);
        }

        output.Write('\n');
    }
}
