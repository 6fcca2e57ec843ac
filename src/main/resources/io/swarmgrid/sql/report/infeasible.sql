-- The cells in which some runs found no feasible point, with the least violation among those runs.
SELECT g.experiment, g.algorithm, g.problem, g.objectives, count(*) AS runs,
       count_if(r.status = 'ok' AND r.front_size = 0) AS infeasible,
       min(if(r.front_size = 0, array_min(r.front.violation), NULL)) AS violation,
       min(g.algorithm_order) AS place
FROM grid g
JOIN runs r ON r.run_id = g.run_id
GROUP BY ALL
HAVING infeasible > 0
ORDER BY experiment, problem, objectives, place
LIMIT 1000
