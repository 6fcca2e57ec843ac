-- The anytime curves of the algorithms that the tables show.
SELECT a.*
FROM anytime a
JOIN (SELECT DISTINCT experiment, algorithm, experiment_order, algorithm_order
      FROM samples WHERE algorithm_order < 150) o
  USING (experiment, algorithm)
ORDER BY o.experiment_order, a.indicator, o.algorithm_order, a.evaluations
