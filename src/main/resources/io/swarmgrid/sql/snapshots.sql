-- Each point of the fronts at the evaluation counts that the job takes snapshots at.
SELECT g.experiment, g.run_id, g.algorithm, g.problem, g.objectives, g.seed, point.evaluations, f
FROM grid g
JOIN instances i USING (experiment, problem, objectives)
JOIN runs r ON r.run_id = g.run_id
LATERAL VIEW explode(filter(r.trace, t -> array_contains(i.snapshots_at, t.evaluations))) AS point
LATERAL VIEW explode(point.front) AS f
WHERE size(i.snapshots_at) > 0
