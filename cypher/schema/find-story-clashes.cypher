// A story with both of these properties has had results written, so the rest of them are the tool's too.
MATCH (story:Story)
WHERE story.computedAt IS NULL OR story.fanVotes IS NULL
UNWIND [name IN keys(story) WHERE name IN $names] AS name
RETURN DISTINCT name
