-- What was said of runs. A warning's further lines are an example, of which one is shown.
SELECT algorithm, problem, objectives, min(warning) AS warning, count(DISTINCT run_id) AS runs
FROM (SELECT g.*, w.warning FROM grid g JOIN warnings w ON w.run_id = g.run_id)
GROUP BY algorithm, problem, objectives, substring_index(warning, char(10), 1)
ORDER BY ALL
LIMIT 1000
