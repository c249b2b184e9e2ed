MERGE (forgotten:CascadeForgotten {salt: $salt})
SET forgotten.cascadeLock = true
REMOVE forgotten.cascadeLock
WITH forgotten
SET forgotten.users = [hash IN coalesce(forgotten.users, []) WHERE NOT hash IN $rows] + $rows
