-- The traces of at most twelve algorithms and 24 problems an experiment.
-- A point at which half the runs or more have no value is left out: it would show only the lucky ones.
SELECT t.*
FROM convergence t
JOIN (SELECT DISTINCT experiment, algorithm, problem, objectives,
                      experiment_order, problem_order, algorithm_order, failed
      FROM samples WHERE algorithm_order < 12 AND problem_order < 24) o
  USING (experiment, algorithm, problem, objectives)
WHERE t.n > t.missing + o.failed
ORDER BY o.experiment_order, t.indicator, o.problem_order, o.algorithm_order, t.evaluations
