MATCH (forgotten:CascadeForgotten)
RETURN forgotten.salt AS salt, forgotten.users AS users
