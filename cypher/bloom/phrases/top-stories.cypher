// Top stories
// The 25 stories with the most fan votes, each with its top cascade.
MATCH (story:Story) WHERE story.computedAt IS NOT NULL
WITH story ORDER BY story.fanVotes DESC, toString(story.id) LIMIT 25
OPTIONAL MATCH path = (story)<-[:IN_STORY]-(:Cascade {rank: 1})
RETURN story, path LIMIT 25
