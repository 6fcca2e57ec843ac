-- The runs that ended early, by their reason.
SELECT algorithm, problem, objectives, reason, count(DISTINCT run_id) AS runs, min(evaluations) AS fewest, max(evaluations) AS most
FROM stops
GROUP BY ALL
ORDER BY ALL
LIMIT 1000
