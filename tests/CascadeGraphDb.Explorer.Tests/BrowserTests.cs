using System.Text;
using System.Xml.Linq;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Explorer.Tests;

public class BrowserTests(SharedBrowser browser) : IClassFixture<SharedBrowser>
{
    [Fact]
    public async Task A_visitor_searches_replays_selects_a_voter_and_saves_the_picture()
    {
        await using var site = await Site.InMemory(Sample.Network());
        await using var tab = await Tab.Open(browser, site);
        var page = tab.Page;

        await tab.Shows(".pager", "of 3 stories");
        await page.ClickAsync("[data-sort=votes]");
        await page.ClickAsync("[data-sort=votes]");
        await tab.Shows("#stories tbody tr", "quiet");
        Assert.Equal(["quiet", Sample.Markup, "A Comet is found"], await tab.Texts("#stories tbody a"));
        await page.TypeAsync("#search", "FOUND com");
        await tab.Shows(".pager", "of 1 story");
        await tab.Until("document.querySelector('[aria-busy=false]')");
        await page.Keyboard.PressAsync("Enter");
        await tab.Draws("[shape='diamond'][colour='#d7191c']", "1", "2");
        await tab.Draws("[?isRing]", "4");

        await page.ClickAsync("#play");
        await tab.Until("location.hash.includes('until=')");
        await tab.Until("!location.hash.includes('until=')");
        await page.FocusAsync("#time");
        await page.Keyboard.PressAsync("Home");
        await page.Keyboard.PressAsync("ArrowRight");
        await tab.Draws("node[opacity=1]", "1", "2");
        await tab.Shows("#clock", "Vote 2 of 7, after 1 min");
        await page.Keyboard.PressAsync("End");
        await tab.Draws("node[opacity<1]");

        await tab.ClickMark("4");
        await tab.Shows("#sentence", "4 cast vote 4, 3 min into the story, after 2 friends.");
        Assert.Equal(["150%", "250%"], await tab.Texts("#shares li"));
        Assert.Equal(["1", "4"], await tab.Texts("#chain a"));
        Assert.Equal(["quiet"], await tab.Texts("#others a"));

        // The ring in the plot marks voter 4. After another is chosen by keyboard, a click there chooses 4 again.
        var ring = await (await page.QuerySelectorAsync("#plot circle")).BoundingBoxAsync();
        await page.Keyboard.PressAsync("ArrowUp");
        await tab.Shows("#peers", "7");
        await tab.Draws("node[opacity=1]", "", "1", "3");
        await page.Mouse.ClickAsync(ring.X + (ring.Width / 2), ring.Y + (ring.Height / 2));
        await tab.Draws("[?hasHalo]", "4");

        await page.FocusAsync("#alpha");
        await page.Keyboard.PressAsync("End");
        await tab.Shows("#sentence", "φ of 2 is");
        await page.ClickAsync("input[value=time]");
        await tab.Until("location.hash.includes('layout=time')");
        await page.ReloadAsync();
        await tab.Shows("#sentence", "φ of 2 is");
        await tab.Shows("#graph", "Time since the first vote");

        await page.ClickAsync("#theme");
        await tab.Draws("[colour='#ff4d4d']", "", "1");
        Assert.Contains("Story comet at α = 1", TextsOf(await tab.Save("#save-svg")));
        Assert.Equal("PNG"u8.ToArray(), (await tab.Save("#save-png"))[1..4]);

        var markup = Uri.EscapeDataString(Sample.Markup);
        await tab.Go($"#/story?id={markup}&voter={markup}");
        await tab.Shows("#sentence", $"{Sample.Markup} cast vote 2");
        Assert.Contains(Sample.Markup, TextsOf(await tab.Save("#save-svg")));
        Assert.Empty(await tab.Texts("main img"));
        await tab.Go("#/story?id=quiet");
        await tab.Shows(".notice", "This story has no cascade");
        await tab.Go("#/cypher");
        await tab.Shows(".notice", "Cypher needs a graph");

        Assert.Empty(tab.Complaints);
        Assert.All(tab.Requests, url => Assert.Matches($"^(blob:|{site.Server.Address})", url));
    }

    [Fact]
    public async Task A_graph_fills_and_grows_on_the_page_and_its_console_reads_but_never_writes()
    {
        await using var site = await Site.OnGraph(network: null);
        await using var tab = await Tab.Open(browser, site);
        var page = tab.Page;

        await tab.Shows(".notice", "This graph has no stories yet");
        await site.Sync(Sample.Network());
        await tab.Go("#/story?id=comet");
        await tab.Shows("#votes", "7");
        var (votes, links) = (new VoteLog(), new LinkLog());
        votes.Add("8", "comet", 3600 * Instant.Second);
        links.Add("8", "7");
        await site.Sync(new Network(votes, links));
        await tab.Draws("node", "1", "2", "3", "4", "5", "6", "7", "8");

        await tab.Go("#/cypher?name=top-cascades");
        await tab.Shows(".notice", "Fill in the parameters");
        await page.TypeAsync("input[name=storyId]", "comet");
        await page.Keyboard.PressAsync("Enter");
        await tab.Shows("#rows", "2 rows");
        Assert.Equal(["1", "2"], await tab.Texts("#result a"));

        await Run("RETURN '=1+1' AS text, 1.0 / 3 AS third");
        await tab.Shows("#result", "0.333333");
        Assert.Equal("text,third\n'=1+1,0.3333333333333333\n", Encoding.UTF8.GetString(await tab.Save("#save-csv")));
        Assert.Contains("=1+1", TextsOf(await tab.Save("#save-svg")));
        await Run("MATCH path = (:User {id: '4'})-[:FAN_OF]->() RETURN path");
        await tab.Draws("node", "1", "2", "4");

        await Run("MATCH (user:User) DETACH DELETE user");
        await tab.Until("/read/i.test(document.querySelector('.alert')?.textContent)");
        Assert.Equal(9, (int)(await site.Query("MATCH (user:User) RETURN count(user)"))["rows"][0][0]);
        Assert.Empty(tab.Complaints);

        async Task Run(string cypher)
        {
            await page.ClickAsync(".cm-content");
            await page.Keyboard.DownAsync(OperatingSystem.IsMacOS() ? "Meta" : "Control");
            await page.Keyboard.PressAsync("a");
            await page.Keyboard.UpAsync(OperatingSystem.IsMacOS() ? "Meta" : "Control");
            await page.Keyboard.SendCharacterAsync(cypher);
            await tab.Until($"new URLSearchParams(location.hash).get('text') === \"{cypher}\"", "location.hash");
            await page.ClickAsync("#run");
        }
    }

    [Fact]
    public async Task A_large_tier_is_folded_until_one_of_it_is_chosen_and_a_lost_server_is_announced()
    {
        await using var site = await Site.InMemory(Networks.Of(Enumerable.Range(2, 3000).Select(fan => (1, fan))));
        await using var tab = await Tab.Open(browser, site, "#/story?id=s");

        await tab.Shows("#note", "3,000 of 3,001 voters are folded into squares: 1 tier.");
        await tab.Draws("node", "+3,000", "1");
        await tab.Page.TypeAsync("#find", "2500\n");
        await tab.Draws("node", "", "1", "2500");
        await tab.Shows("#sentence", "from the seed 1, in one step");
        Assert.Empty(tab.Complaints);

        await site.Server.DisposeAsync();
        await tab.Go("#/stories");
        await tab.Shows(".alert", "The explorer is not answering.");
    }

    private static string[] TextsOf(byte[] svg) =>
    [
        .. XDocument.Load(new MemoryStream(svg)).Descendants("{http://www.w3.org/2000/svg}text")
            .Select(text => text.Value),
    ];
}
