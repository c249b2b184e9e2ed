// Top stories
// The 25 stories with the most fan votes, each with its top cascade.
MATCH (story:Story) WHERE story.cascades > 0 AND story.vectorsOmitted = false
WITH story ORDER BY story.fanVotes DESC, toString(story.id) LIMIT 25
MATCH path = (story)<-[:IN_STORY]-(:Cascade {rank: 1})
RETURN path LIMIT 25
