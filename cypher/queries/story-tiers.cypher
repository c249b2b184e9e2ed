// A story's tiers in order of appearance, each with its first ten members.
// $storyId: the story
// $limit: how many tiers (default 100)
WITH toString($storyId) AS storyId
MATCH (voter:Activation {storyId: storyId})
WITH voter ORDER BY voter.order
WITH voter.tier AS tier, collect(voter.userId) AS members, min(voter.phi) AS phi, min(voter.log10Phi) AS log10Phi
RETURN tier, size(members) AS voters, phi, log10Phi, members[0..10] AS firstMembers
ORDER BY tier LIMIT $limit
