-- Each feasible point of each run's final front, in the problem's own units and signs.
SELECT g.experiment, g.run_id, g.algorithm, g.problem, g.objectives, g.seed, point.f, point.x
FROM grid g
JOIN runs r ON r.run_id = g.run_id
LATERAL VIEW explode(r.front) AS point
WHERE r.front_size > 0
