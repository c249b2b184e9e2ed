using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>
/// A perspective in the shape that Bloom 2.21 exports. Neo4j publishes no schema for it, and an import can fail on a
/// missing key, so every key is written.
/// </summary>
internal sealed class BloomPerspective(GraphMapping mapping)
{
    private static readonly JsonSerializerOptions Format =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly GraphModel _model = new(mapping);

    /// <summary>Times and ids are fixed, so that writing the pack again changes nothing.</summary>
    public static DateTimeOffset Created { get; } = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static long Timestamp => Created.ToUnixTimeMilliseconds();

    public static string IdOf(string name)
    {
        Span<byte> bytes = SHA256.HashData(Encoding.UTF8.GetBytes(name)).AsSpan(0, 16);

        // The version and variant bits of a random UUID.
        (bytes[6], bytes[8]) = ((byte)((bytes[6] & 0x0F) | 0x40), (byte)((bytes[8] & 0x3F) | 0x80));
        return new Guid(bytes, bigEndian: true).ToString();
    }

    public string ToJson() => new JsonObject
    {
        ["name"] = "CascadeGraphDb",
        ["id"] = IdOf("CascadeGraphDb"),
        ["categories"] = Categories(),
        ["labels"] = new JsonObject(new[] { _model.Activation, _model.Cascade, _model.Story, _model.User }
            .DistinctBy(label => label.Name)
            .Select(label => KeyValuePair.Create<string, JsonNode?>(label.Name, PropertyKeys(label)))),
        ["relationshipTypes"] = new JsonArray(
            [.. _model.Segments.Select(segment => segment.Type).DistinctBy(type => type.Name).Select(Relationship)]),
        ["palette"] = new JsonObject { ["colors"] = new JsonArray([.. BloomStyle.Palette]), ["currentIndex"] = 0 },
        ["createdAt"] = Timestamp,
        ["lastEditedAt"] = Timestamp,
        ["templates"] = BloomCypher.Phrases(mapping),
        ["sceneActions"] = BloomCypher.Actions(mapping),
        ["hiddenRelationshipTypes"] = new JsonArray(_model.Link.Name, _model.Vote.Name, "STATE_OF"),

        // This keeps bookkeeping and half-written results out of the scene.
        ["hideUncategorisedData"] = true,
        ["type"] = "STANDARD_PERSPECTIVE",
        ["maxLimitToastMsgEnabled"] = true,
        ["parentPerspectiveId"] = null,
        ["metadata"] = Metadata(),
        ["version"] = "2.21.0",
    }.ToJsonString(Format);

    private static string DataType(Column property) => property.Type switch
    {
        ColumnType.Text => "string",
        ColumnType.Whole => "bigint",
        ColumnType.Real => "number",
        ColumnType.Flag => "boolean",
        ColumnType.Time => "DateTime",
        _ => "array",
    };

    private static JsonArray PropertyKeys(GraphPart part) => new([.. part.Properties.Select(property => new JsonObject
    {
        ["propertyKey"] = property.Name,
        ["type"] = part.Name,
        ["dataType"] = DataType(property),
    })]);

    /// <summary>The first of the shown properties is the caption, and all are in the tooltip.</summary>
    private static JsonObject Category(int id, GraphPart label, string color, string[] shown, JsonArray rules) => new()
    {
        ["id"] = id,
        ["name"] = label.Name,
        ["labels"] = new JsonArray(label.Name),
        ["properties"] = new JsonArray([.. label.Properties.Select(property => new JsonObject
        {
            ["name"] = property.Name,
            ["exclude"] = false,
            ["dataType"] = DataType(property),
        })]),
        ["createdAt"] = Timestamp,
        ["lastEditedAt"] = Timestamp,
        ["color"] = color,
        ["size"] = 1,
        ["icon"] = "no-icon",
        ["textSize"] = 1,
        ["textAlign"] = "top",
        ["captions"] = new JsonArray([.. shown.Select(key => Caption(key, "property", isCaption: key == shown[0]))]),
        ["captionKeys"] = new JsonArray(),
        ["styleRules"] = rules,
    };

    private static JsonObject Caption(string key, string type, bool isCaption) => new()
    {
        ["key"] = key,
        ["type"] = type,
        ["isCaption"] = isCaption,
        ["inTooltip"] = true,
        ["styles"] = new JsonArray(),
    };

    private static JsonObject Index(GraphPart label, params string[] keys) => new()
    {
        ["label"] = label.Name,
        ["type"] = "native",
        ["propertyKeys"] = new JsonArray(
            [.. keys.Select(key => new JsonObject { ["key"] = key, ["metadataProp"] = false })]),
    };

    private JsonArray Categories()
    {
        string[] voter = ["userId", "storyId", "order", "at", "tier", "phi", "log10Phi", "dominantSeed"];
        string[] cascade = ["seedId", "storyId", "rank", "size", "diameter", "log10MaxPhi"];
        string[] story = [mapping.StoryId, .. mapping.Prefixed(["votes", "fanVotes", "cascades"])];
        string[] user = [mapping.UserId, .. mapping.Prefixed(["cascadesSeeded", "reach"])];
        return new(
            Category(1, _model.Activation, BloomStyle.Blue, voter, BloomStyle.ActivationRules()),
            Category(2, _model.Cascade, BloomStyle.DarkRed, cascade, BloomStyle.CascadeRules()),
            Category(3, _model.Story, BloomStyle.Gold, story, []),
            Category(4, _model.User, BloomStyle.Grey, user, []));
    }

    private JsonObject Relationship(GraphPart type) => new()
    {
        ["id"] = type.Name,
        ["name"] = type.Name,
        ["properties"] = PropertyKeys(type),
        ["color"] = type == _model.Influenced ? BloomStyle.Slate
            : type == _model.SeededBy ? BloomStyle.DarkRed
            : BloomStyle.Grey,
        ["size"] = 1,
        ["textSize"] = 1,
        ["textAlign"] = "top",
        ["captions"] = new JsonArray(Caption(type.Name, "relationship", isCaption: type != _model.Influenced)),
        ["captionKeys"] = new JsonArray(),
        ["styleRules"] = new JsonArray(),
    };

    private JsonObject Metadata() => new()
    {
        ["pathSegments"] = new JsonArray([.. _model.Segments.Select(segment => new JsonObject
        {
            ["source"] = segment.Source.Name,
            ["relationshipType"] = segment.Type.Name,
            ["target"] = segment.Target.Name,
        })]),
        ["indexes"] = new JsonArray(
            Index(_model.Activation, "storyId"),
            Index(_model.Cascade, "storyId", "seedId"),
            Index(_model.Story, mapping.StoryId),
            Index(_model.User, mapping.UserId)),
    };
}
