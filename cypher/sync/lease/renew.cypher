MATCH (lease:CascadeLease {owner: $owner})
SET lease.until = timestamp() + $millis
RETURN count(lease) AS held
