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

    public Network Network
    {
        get
        {
            var (votes, links) = (new VoteLog(), new LinkLog());
            Votes.ForEach(vote => votes.Add(vote.User, vote.Story, vote.Second * Instant.Second));
            Links.ForEach(link => links.Add(link.Fan, link.Friend));
            return new Network(votes, links);
        }
    }

    /// <summary>Adds a vote here, and in the graph as another program would.</summary>
    public Task Vote(TestGraph graph, string user, string story, long second)
    {
        Votes.Add((user, story, second));
        return graph.Cypher(
            "MERGE (u:User {id: $user}) MERGE (s:Story {id: $story}) CREATE (u)-[:VOTED {at: datetime($at)}]->(s)",
            ("user", user),
            ("story", story),
            ("at", Instant.Format(second * Instant.Second)));
    }

    public Task Link(TestGraph graph, string fan, string friend)
    {
        Links.Add((fan, friend));
        return graph.Cypher(
            "MATCH (a:User {id: $fan}), (b:User {id: $friend}) CREATE (a)-[:FAN_OF]->(b)",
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
