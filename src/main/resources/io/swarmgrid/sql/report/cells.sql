-- The cells of the tables, each with its test, its published value, and its algorithm's record.
-- A table shows at most 150 algorithms and 300 problems, and a box plot 60 algorithms.
WITH everything AS (
  SELECT *, count(*) OVER () AS cells,
         count_if(verdict = 'better') OVER record AS wins,
         count_if(verdict = 'tie') OVER record AS ties,
         count_if(verdict = 'worse') OVER record AS losses,
         count(p_value) OVER (PARTITION BY experiment, problem, objectives, indicator) AS family
  FROM (SELECT experiment, algorithm, problem, objectives, indicator, higher_is_better, baseline,
               scheme, n, mean, deviation, median, q1, q3, min, max, runs, failed, missing, pending,
               estimated, median_of_all, front_size, success_rate, expected_evaluations, continued,
               experiment_order, problem_order, algorithm_order, indicator_order
        FROM samples)
  JOIN (SELECT experiment, problem, objectives, reference_origin,
               int(nullif(regexp_extract(scoring, 'exact=[a-z]+ front-size=([0-9]+)'), '')) AS cut_to
        FROM instances)
    USING (experiment, problem, objectives)
  LEFT JOIN (SELECT experiment, algorithm, problem, objectives, indicator, p_value, p_holm, a12, verdict
             FROM comparisons)
    USING (experiment, algorithm, problem, objectives, indicator)
  LEFT JOIN (SELECT experiment, algorithm, problem, objectives, indicator, equivalence FROM equivalence)
    USING (experiment, algorithm, problem, objectives, indicator)
  LEFT JOIN (SELECT experiment, algorithm, problem, objectives, indicator, published, printed, differs, outcome, source
             FROM replication)
    USING (experiment, algorithm, problem, objectives, indicator)
  WINDOW record AS (PARTITION BY experiment, algorithm, indicator)
)
SELECT *, algorithm_order < 60 AS drawn
FROM everything
WHERE algorithm_order < 150 AND problem_order < 300
ORDER BY experiment_order, indicator_order, problem_order, algorithm_order
