using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Two small stories, as lists that a test edits to say what it expects the graph to have become.</summary>
internal sealed class Sample
{
    public List<(string User, string Story, long Second)> Votes { get; } =
    [
        ("a", "s1", 10), ("b", "s1", 20), ("c", "s1", 30), ("d", "s1", 40),
        ("x", "s2", 10), ("y", "s2", 20), ("a", "s2", 30),
    ];

    public List<(string Fan, string Friend)> Links { get; } =
        [("b", "a"), ("c", "a"), ("c", "b"), ("y", "x"), ("lurker", "a")];

    public Dictionary<(string User, string Story), string> Parents { get; } = [];

    public Network Network
    {
        get
        {
            var (votes, links) = (new VoteLog(), new LinkLog());
            foreach (var (user, story, second) in Votes)
            {
                votes.Add(user, story, second * Instant.Second, Parents.GetValueOrDefault((user, story)));
            }

            Links.ForEach(link => links.Add(link.Fan, link.Friend));
            return new Network(votes, links);
        }
    }

    /// <summary>One story, s, whose voters u0, u1 and so on each watch a few earlier ones, but for its seeds.</summary>
    public static Sample Grown(int voters, int seeds, int friends = 4)
    {
        var (sample, random) = (new Sample(), new Random(voters));
        sample.Votes.Clear();
        sample.Links.Clear();
        for (var voter = 0; voter < voters; voter++)
        {
            sample.Votes.Add(($"u{voter}", "s", 10 * voter));
            sample.Links.AddRange(Enumerable.Range(0, voter < seeds ? 0 : friends)
                .Select(_ => ($"u{voter}", $"u{random.Next(voter)}")).Distinct());
        }

        return sample;
    }

    /// <summary>Adds a vote here, and in the graph as another program would.</summary>
    public Task Vote(TestGraph graph, string user, string story, long second)
    {
        Votes.Add((user, story, second));
        return graph.Cypher(
            "MERGE (u:User {id: $user}) MERGE (s:Story {id: $story}) "
            + "CREATE (u)-[:VOTED {at: datetime($at), parent: $parent}]->(s)",
            ("parent", Parents.GetValueOrDefault((user, story))),
            ("user", user),
            ("story", story),
            ("at", Instant.Format(second * Instant.Second)));
    }

    public Task Link(TestGraph graph, string fan, string friend)
    {
        Links.Add((fan, friend));
        return graph.Cypher(
            "MERGE (a:User {id: $fan}) MERGE (b:User {id: $friend}) CREATE (a)-[:FAN_OF]->(b)",
            ("fan", fan),
            ("friend", friend));
    }

    public Task Unlink(TestGraph graph, string fan, string friend)
    {
        Links.Remove((fan, friend));
        return graph.Cypher(
            "MATCH (:User {id: $fan})-[r:FAN_OF]->(:User {id: $friend}) DELETE r", ("fan", fan), ("friend", friend));
    }
}
