-- The milliseconds that a run spends optimising, and the points that it returns.
SELECT g.experiment, g.algorithm, g.problem, g.objectives,
       median(r.millis) AS millis, median(r.front_size) AS points
FROM grid g
JOIN runs r USING (run_id)
WHERE r.status = 'ok'
GROUP BY ALL
ORDER BY ALL
