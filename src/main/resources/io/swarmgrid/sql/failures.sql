-- The runs of the current job that failed, and why.
SELECT g.experiment, g.run_id, g.algorithm, g.problem, g.objectives, g.seed, r.evaluations, r.error
FROM grid g
JOIN runs r ON r.run_id = g.run_id
WHERE r.status = 'failed'
