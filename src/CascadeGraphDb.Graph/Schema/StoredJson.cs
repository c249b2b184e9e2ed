using System.Text.Json.Serialization;

namespace CascadeGraphDb.Graph;

/// <summary>The JSON in which the graph keeps its mapping and its settings.</summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, UseStringEnumConverter = true)]
[JsonSerializable(typeof(GraphMapping))]
[JsonSerializable(typeof(ResultSettings))]
internal sealed partial class StoredJson : JsonSerializerContext;
