namespace CascadeGraphDb.Files;

/// <summary>How a file's votes or links are arranged.</summary>
public enum Layout
{
    /// <summary>A row for each vote or link, under a header or with its columns named by number.</summary>
    Table,

    /// <summary>Digg 2009: <c>time,user,story</c> and <c>mutual,since,fan,friend</c>, with no header.</summary>
    Digg,

    /// <summary>
    /// Votes only: a story on each line, as pairs of a user and a time, perhaps led by an untimed seed.
    /// </summary>
    Cascades,

    /// <summary>Links only: <c>fan friend</c> with no header, as SNAP and KONECT have them.</summary>
    Edges,

    /// <summary>NetInf, NetRate and InfoPath: a list of nodes, a blank line, then stories or links.</summary>
    NetInf,

    /// <summary>Votes only: the retweet paths of DeepHawkes, CasCN and CasFlow.</summary>
    Paths,

    /// <summary>Votes only: the rumour trees of Twitter15 and Twitter16, with their labels.</summary>
    Trees,

    /// <summary>Votes only: a story on each line, as <c>tag time,user time,user</c>.</summary>
    Timelines,

    /// <summary>Votes only: tweets of Twitter's API v1.1.</summary>
    TwitterV1,

    /// <summary>Votes only: tweets of Twitter's API v2, flat or in pages.</summary>
    TwitterV2,

    /// <summary>Votes only: Reddit's submissions and comments.</summary>
    Reddit,

    /// <summary>The events of Bluesky's Jetstream: posts and reposts as votes, and follows as links.</summary>
    Jetstream,

    /// <summary>Links only: a sparse matrix in Matrix Market format.</summary>
    MatrixMarket,

    /// <summary>Links only: on each line a fan, and then its friends.</summary>
    Adjacency,

    /// <summary>Links only: a Pajek network.</summary>
    Pajek,

    /// <summary>Links only: GML.</summary>
    Gml,

    /// <summary>Links only: GraphML.</summary>
    GraphML,

    /// <summary>Links only: GEXF.</summary>
    Gexf,
}
