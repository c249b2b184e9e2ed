MERGE (run:CascadeRun {shard: $shard})
SET run.status = $status, run.error = $error,
  run.startedAt = datetime($startedAt), run.finishedAt = datetime($finishedAt),
  run.succeededAt = CASE WHEN $status = 'succeeded' THEN datetime($finishedAt) ELSE run.succeededAt END,
  run.storiesComputed = $storiesComputed, run.storiesUnchanged = $storiesUnchanged,
  run.storiesFailed = $storiesFailed, run.backlog = $backlog
