MATCH (run:CascadeRun)
RETURN run.shard AS shard, run.status AS status, run.error AS error,
  toString(run.startedAt) AS startedAt, toString(run.finishedAt) AS finishedAt,
  toString(run.succeededAt) AS succeededAt, run.storiesComputed AS storiesComputed,
  run.storiesUnchanged AS storiesUnchanged, run.storiesFailed AS storiesFailed, run.backlog AS backlog
ORDER BY shard
