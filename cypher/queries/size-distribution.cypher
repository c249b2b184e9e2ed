// How many cascades have each size, and what share are at least that large.
// $limit: how many sizes, from the smallest (default 10000)
MATCH (cascade:Cascade)
WITH cascade.size AS size, count(*) AS cascades ORDER BY size
WITH collect(size) AS sizes, collect(cascades) AS counts, toFloat(sum(cascades)) AS total
UNWIND range(0, size(sizes) - 1) AS slot
RETURN sizes[slot] AS size, counts[slot] AS cascades, counts[slot] / total AS share,
  reduce(tail = 0, cascades IN counts[slot..] | tail + cascades) / total AS shareAtLeast
ORDER BY size LIMIT $limit
