-- Each run's feasible, non-dominated points among its journalled evaluations, while it lasts too.
WITH found AS (
  SELECT experiment, run_id, algorithm, problem, size(f) AS objectives, seed,
         sort_array(collect_list(struct(evaluation, f, x))) AS points
  FROM evaluations
  WHERE error IS NULL AND forall(g, excess -> excess <= 0)
  GROUP BY ALL
)
SELECT experiment, run_id, algorithm, problem, objectives, seed, point.evaluation, point.f, point.x
FROM found
JOIN instances USING (experiment, problem, objectives)
LATERAL VIEW explode(transform(nondominated(points.f, maximized), i -> points[i])) AS point
