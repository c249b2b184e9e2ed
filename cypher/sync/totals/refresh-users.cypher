// Sums afresh, so it is right however often it runs. A user's own reach or influence is left alone.
// Ids are compared again as text, because the embedded engine finds '007' equal to 7.
UNWIND $rows AS id
MATCH (user:User {id: id})
WITH user, id
WHERE toString(user.id) = toString(id)
SET user.cascadeLock = true
REMOVE user.cascadeLock
WITH user, toString(id) AS seedId
WHERE user.cascadesSeeded IS NOT NULL OR (user.reach IS NULL AND user.influence IS NULL)
CALL (seedId) {
  MATCH (cascade:Cascade {seedId: seedId})
  RETURN count(cascade) AS seeded, sum(cascade.size - 1) AS reached, sum(cascade.influence) AS credited
}
SET user.cascadesSeeded = CASE WHEN seeded > 0 THEN seeded END,
  user.reach = CASE WHEN seeded > 0 THEN reached END,
  user.influence = CASE WHEN seeded > 0 THEN credited END
