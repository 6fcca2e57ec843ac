-- What algorithms said of their own runs.
SELECT g.algorithm, g.problem, g.objectives, w.warning, count(DISTINCT g.run_id) AS runs
FROM grid g
JOIN warnings w ON w.run_id = g.run_id
GROUP BY ALL
ORDER BY ALL
LIMIT 1000
