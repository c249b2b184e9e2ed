// One lock covers all leases, because shards of different counts overlap. $dead names owners known to have ended.
MATCH (info:CascadeInfo {name: 'cascadegraph'})
SET info.cascadeLock = true
REMOVE info.cascadeLock
WITH info
CALL () {
  MATCH (lease:CascadeLease)
  WHERE lease.shard = $shard OR lease.shards <> $shards
  SET lease.cascadeLock = true
  REMOVE lease.cascadeLock
  WITH lease
  WHERE lease.owner = $owner OR lease.owner IN $dead OR lease.until < timestamp()
  DELETE lease
}
CALL () {
  MATCH (lease:CascadeLease)
  WHERE lease.shard = $shard OR lease.shards <> $shards
  RETURN collect([lease.owner, lease.shard, lease.until, lease.until - timestamp()]) AS holders
}
CALL (holders) {
  UNWIND CASE WHEN size(holders) = 0 THEN [$owner] ELSE [] END AS owner
  CREATE (:CascadeLease {shard: $shard, shards: $shards, owner: owner, until: timestamp() + $millis})
}
RETURN holders
