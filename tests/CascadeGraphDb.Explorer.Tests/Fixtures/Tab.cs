using System.Collections.Concurrent;
using PuppeteerSharp;

namespace CascadeGraphDb.Explorer.Tests;

/// <summary>One Chromium for all the tests of a class.</summary>
public sealed class SharedBrowser : IAsyncDisposable
{
    private IBrowser? _browser;

    public async Task<IPage> NewPage() => await (_browser ??= await Chromium.LaunchAsync()).NewPageAsync();

    public ValueTask DisposeAsync() => _browser?.DisposeAsync() ?? default;
}

/// <summary>The explorer in a browser, with all that its console says and all that it requests.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    /// <summary>Keeps what the page would download, for the test to read.</summary>
    private const string KeepDownloads = """
        () => {
          const [blobs, create] = [{}, URL.createObjectURL]
          URL.createObjectURL = (blob) => { const url = create(blob); blobs[url] = blob; return url }
          HTMLAnchorElement.prototype.click = function () { window.saved = blobs[this.href] }
        }
        """;

    public IPage Page => page;

    public ConcurrentQueue<string> Complaints { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public static async Task<Tab> Open(SharedBrowser browser, Site site, string view = "")
    {
        var tab = new Tab(await browser.NewPage());
        tab.Page.DefaultTimeout = 60_000;
        tab.Page.Console += (_, line) => tab.Complaints.Enqueue(line.Message.Text);
        tab.Page.PageError += (_, error) => tab.Complaints.Enqueue(error.Message);
        tab.Page.Request += (_, request) => tab.Requests.Enqueue(request.Request.Url);
        await tab.Page.SetViewportAsync(new ViewPortOptions { Width = 1100, Height = 700 });
        await tab.Page.EvaluateFunctionOnNewDocumentAsync(KeepDownloads);
        await tab.Page.GoToAsync(site.Server.Address + view);
        return tab;
    }

    public Task Go(string view) => page.EvaluateFunctionAsync("view => location.hash = view", view);

    /// <summary>Waits for an expression to hold. The page's policy refuses Puppeteer's own way to wait.</summary>
    public async Task Until(string condition, string otherwise = "document.body.innerText")
    {
        for (var start = DateTime.UtcNow; !await page.EvaluateExpressionAsync<bool>($"Boolean({condition})");)
        {
            if (DateTime.UtcNow - start > TimeSpan.FromSeconds(45))
            {
                var seen = await page.EvaluateExpressionAsync<string>($"String({otherwise})");
                Assert.Fail($"Never true: {condition}\n{string.Join('\n', Complaints)}\n{seen}");
            }

            await Task.Delay(40);
        }
    }

    public Task Shows(string selector, string text) =>
        Until($"document.querySelector({Quoted(selector)})?.textContent.includes({Quoted(text)})");

    public Task<string[]> Texts(string selector) => page.EvaluateFunctionAsync<string[]>(
        "selector => [...document.querySelectorAll(selector)].map(element => element.textContent)", selector);

    /// <summary>Waits for the marks that match a Cytoscape selector to be these, by label.</summary>
    public Task Draws(string selector, params string[] labels)
    {
        var drawn = $"document.querySelector('[data-drawn]')?._cyreg.cy.$({Quoted(selector)})"
            + ".map(mark => mark.data('label')).sort().join()";
        return Until($"{drawn} === {Quoted(string.Join(',', labels))}", drawn);
    }

    public async Task ClickMark(string label)
    {
        var at = await page.EvaluateFunctionAsync<decimal[]>(
            """
            label => {
              const canvas = document.querySelector('[data-drawn]')
              const mark = canvas._cyreg.cy.nodes().filter(mark => mark.data('label') === label).renderedPosition()
              const box = canvas.getBoundingClientRect()
              return [box.x + mark.x, box.y + mark.y]
            }
            """,
            label);
        await page.Mouse.ClickAsync(at[0], at[1]);
    }

    public async Task<byte[]> Save(string button)
    {
        await page.EvaluateExpressionAsync("window.saved = null");
        await page.ClickAsync(button);
        await Until("window.saved");
        var address = await page.EvaluateExpressionAsync<string>("""
            new Promise(done => {
              const reader = new FileReader()
              reader.onload = () => done(reader.result)
              reader.readAsDataURL(window.saved)
            })
            """);
        return Convert.FromBase64String(address.Split(',')[1]);
    }

    public ValueTask DisposeAsync() => page.DisposeAsync();

    private static string Quoted(string text) => System.Text.Json.JsonSerializer.Serialize(text);
}
