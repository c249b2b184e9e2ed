MATCH (forgotten:CascadeForgotten {salt: $salt})
SET forgotten.cascadeLock = true
REMOVE forgotten.cascadeLock
WITH forgotten
SET forgotten.users = [hash IN forgotten.users WHERE NOT hash IN $rows]
WITH forgotten
WHERE size(forgotten.users) = 0
DELETE forgotten
