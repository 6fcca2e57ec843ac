-- The front and snapshots of the median run (the lower of two) or the best, by the experiment's first indicator.
-- A figure shows at most nine algorithms: the baseline and the best others, or of a sweep of unfairness
-- evenly spaced ones. It shows at most 500 points of a front.
WITH placed AS (
  SELECT /*+ BROADCAST(study) */ c.*, if(best_fronts, 'best', 'median') AS shown,
         if(c.higher_is_better, -s.value, s.value) AS loss,
         row_number() OVER (PARTITION BY c.experiment, c.problem, c.objectives, c.algorithm
                            ORDER BY if(best_fronts AND c.higher_is_better, -s.value, s.value) NULLS LAST, c.seed) AS place,
         count(*) OVER (PARTITION BY c.experiment, c.problem, c.objectives, c.algorithm) AS seeds
  FROM cells c
  CROSS JOIN study
  JOIN scores s ON s.run_id = c.run_id AND s.scoring = c.scoring AND s.indicator = c.indicator
  WHERE c.indicator_order = 0 AND s.evaluations IS NULL AND c.problem_order < 300
),
medians AS (
  SELECT *, count(*) OVER (PARTITION BY experiment, problem, objectives) AS algorithms,
         row_number() OVER (PARTITION BY experiment, problem, objectives ORDER BY algorithm_order) - 1 AS nth,
         row_number() OVER (PARTITION BY experiment, problem, objectives
                            ORDER BY algorithm <> baseline, loss NULLS LAST, algorithm_order) AS standing,
         count(scheme) OVER (PARTITION BY experiment, problem, objectives) > 0 AS swept
  FROM placed
  WHERE place = if(shown = 'best', 1, (seeds + 1) DIV 2)
),
chosen AS (
  SELECT m.*, i.snapshots_at AS wanted
  FROM medians m
  JOIN instances i USING (experiment, problem, objectives)
  WHERE if(m.swept, m.nth % ((m.algorithms + 8) DIV 9) = 0, m.standing <= 9)
)
SELECT /*+ BROADCAST(c) */ c.experiment, c.problem, c.objectives, c.algorithm, c.seed, c.indicator, c.shown,
       c.algorithms, c.swept,
       filter(r.front.f, (f, i) -> i % ((r.front_size + 499) DIV 500) = 0) AS front,
       filter(r.trace, t -> array_contains(c.wanted, t.evaluations)).evaluations AS snapshots_at,
       transform(filter(r.trace, t -> array_contains(c.wanted, t.evaluations)),
                 t -> filter(t.front, (f, i) -> i % ((size(t.front) + 499) DIV 500) = 0)) AS snapshots
FROM chosen c
JOIN runs r ON r.run_id = c.run_id
WHERE r.front_size > 0
ORDER BY c.algorithm_order
