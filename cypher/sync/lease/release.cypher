MATCH (lease:CascadeLease {owner: $owner})
DELETE lease
