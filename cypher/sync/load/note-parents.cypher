// Needs no lock: the test only spares a write.
// Tells later loads that a vote without a parent had none, and was not loaded from a file that could not say.
UNWIND $rows AS id
MATCH (story:Story {id: id})
WITH story
WHERE coalesce(story.cascadeParents, false) <> $hasParents
SET story.cascadeParents = CASE WHEN $hasParents THEN true END
