using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer.Tests;

/// <summary>A running explorer, on a network in memory or on an embedded graph of its own.</summary>
internal sealed class Site : IAsyncDisposable
{
    private TempFolder? _folder;
    private EmbeddedClient? _client;

    public ExplorerServer Server { get; private set; }

    public CascadeStore Store { get; private set; }

    public HttpClient Http =>
        field ??= new(new HttpClientHandler { UseProxy = false }) { BaseAddress = Server.Address };

    public static async Task<Site> InMemory(Network network, ExplorerOptions? options = null) =>
        new() { Server = await ExplorerServer.StartAsync(network, options) };

    public static async Task<Site> OnGraph(
        Network? network,
        ExplorerOptions? options = null,
        StoreOptions? storeOptions = null,
        Func<ICypherClient, ICypherClient>? wrap = null,
        Action<TempFolder>? prepare = null)
    {
        var site = new Site { _folder = new TempFolder() };
        prepare?.Invoke(site._folder);
        site._client = new EmbeddedClient(site._folder.Root);
        site.Store = await CascadeStore.OpenAsync(wrap?.Invoke(site._client) ?? site._client, storeOptions);
        await (network is null ? Task.CompletedTask : site.Sync(network));
        site.Server = await ExplorerServer.StartAsync(site.Store, options);
        return site;
    }

    public async Task Sync(Network network)
    {
        await Store.LoadAsync(network);
        await Store.ComputeAsync();
    }

    public async Task<JsonNode> Get(string route, HttpStatusCode expected = HttpStatusCode.OK)
    {
        using var response = await Http.GetAsync("api/" + route);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == expected, $"{response.StatusCode}: {text}");
        return JsonNode.Parse(text);
    }

    public async Task<JsonNode> Query(string cypher, object? parameters = null)
    {
        using var response = await Http.PostAsJsonAsync("api/query", new { cypher, parameters });
        return await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>();
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await Server.DisposeAsync();
        Store?.Dispose();
        await (_client?.DisposeAsync() ?? default);
        _folder?.Dispose();
    }
}

internal static class JsonLists
{
    public static T[] As<T>(this JsonNode list, string? key = null) =>
        [.. list.AsArray().Select(item => (key is null ? item : item[key]).GetValue<T>())];
}
