// New nodes take the type of id that the graph already uses.
CALL () {
  MATCH (user:User)
  WHERE user.id IS NOT NULL
  WITH user LIMIT 1
  RETURN collect(user.id) AS userIds
}
CALL () {
  MATCH (story:Story)
  WHERE story.id IS NOT NULL
  WITH story LIMIT 1
  RETURN collect(story.id) AS storyIds
}
RETURN userIds, storyIds
