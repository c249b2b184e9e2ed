using System.Net;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Explorer.Tests;

public class GuardTests
{
    [Fact]
    public async Task Only_its_own_page_with_the_token_gets_in()
    {
        await using var site = await Site.InMemory(Sample.Network());
        await using var other = await Site.InMemory(Sample.Network());
        var (port, root) = (site.Server.Address.Port, site.Server.Address.AbsolutePath);
        (string Path, string Header, string Value, int Status)[] cases =
        [
            ("", "Accept", "*/*", 200),
            (root[..^1], "Accept", "*/*", 200),
            ("api/stories", "Host", $"localhost:{port}", 200),
            ("api/stories", "Origin", $"http://127.0.0.1:{port}", 200),
            ("/", "Accept", "*/*", 403),
            ("/api/stories", "Accept", "*/*", 403),
            ("/main.js", "Accept", "*/*", 403),
            ($"{root[..^2]}/api/stories", "Accept", "*/*", 403),
            ($"{root[..^1]}0/api/stories", "Accept", "*/*", 403),
            ($"{other.Server.Address.AbsolutePath}api/stories", "Accept", "*/*", 403),
            ("api/stories", "Host", $"rebound.example:{port}", 403),
            ("api/stories", "Host", $"localhost.example:{port}", 403),
            ("api/stories", "Host", "127.0.0.1", 403),
            ("api/stories", "Origin", $"http://127.0.0.1:{other.Server.Address.Port}", 403),
            ("api/stories", "Origin", "null", 403),
            ("index.html", "Accept", "*/*", 404),
            ("api/query", "Accept", "*/*", 405),
        ];

        foreach (var (path, header, value, status) in cases)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(site.Server.Address, path));
            request.Headers.Add(header, value);
            using var response = await site.Http.SendAsync(request);

            Assert.Equal((path, value, status), (path, value, (int)response.StatusCode));
            var policy = response.Headers.GetValues("Content-Security-Policy").Single();
            Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
            Assert.DoesNotContain("unsafe", policy);
            Assert.Equal(["no-referrer"], response.Headers.GetValues("Referrer-Policy"));
        }

        Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", site.Server.Address.AbsoluteUri);
    }

    [Fact]
    public async Task A_bad_request_is_told_its_cause()
    {
        await using var site = await Site.InMemory(Sample.Network());
        (string Route, HttpStatusCode Status, string Cause)[] cases =
        [
            ("story", HttpStatusCode.BadRequest, "'story'"),
            ("story?story=none", HttpStatusCode.NotFound, "no story 'none'"),
            ("story?story=comet&alpha=2", HttpStatusCode.BadRequest, "at most 1"),
            ("story?story=comet&alpha=NaN", HttpStatusCode.BadRequest, "at most 1"),
            ("story?story=comet&alpha=half", HttpStatusCode.BadRequest, "'half'"),
            ("stories?sort=colour", HttpStatusCode.BadRequest, "'colour'"),
            ("voter?story=comet", HttpStatusCode.BadRequest, "'user'"),
        ];

        foreach (var (route, status, cause) in cases)
        {
            Assert.Contains(cause, (string)(await site.Get(route, status))["error"]);
        }

        foreach (var body in new[] { "", "{", "[]", """{"cypher": 1}""" })
        {
            using var response = await site.Http.PostAsync("api/query", new StringContent(body));
            Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        }
    }

    [Fact]
    public async Task A_port_that_is_taken_is_named()
    {
        await using var site = await Site.InMemory(Sample.Network());
        var port = site.Server.Address.Port;

        var refusal = await Assert.ThrowsAsync<InputException>(
            () => ExplorerServer.StartAsync(Sample.Network(), new() { Port = port }));

        Assert.Contains($"port {port}", refusal.Message);
    }

    [Fact]
    public async Task The_bundled_packages_come_with_their_licences()
    {
        await using var site = await Site.InMemory(Sample.Network());

        var licences = await site.Http.GetStringAsync("licences.txt");

        Assert.All(["cytoscape", "@codemirror/view", "preact", "d3-scale"], name =>
            Assert.Matches($@"(?s){name} [\d.]+\n\n.{{0,300}}Copyright", licences));
    }
}
