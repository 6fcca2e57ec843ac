-- The runs of the current job that ended with their result before their budget did, and why.
SELECT g.experiment, g.run_id, g.algorithm, g.problem, g.objectives, g.seed, r.evaluations, e.reason
FROM grid g
JOIN runs r ON r.run_id = g.run_id
JOIN (SELECT run_id, evaluations, min(reason) AS reason FROM endings GROUP BY ALL) e
  ON e.run_id = r.run_id AND e.evaluations = r.evaluations
WHERE r.status = 'ok'
