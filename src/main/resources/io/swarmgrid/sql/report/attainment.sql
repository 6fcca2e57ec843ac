-- The fronts behind the attainment figures, as in front_sets, but within limits: the job's first 24 problems
-- of two objectives, the baseline and the best eight others, 50 runs of each, and 500 points of a front.
WITH placed AS (
  SELECT *, dense_rank() OVER (ORDER BY experiment_order, problem_order) AS nth,
         row_number() OVER (PARTITION BY experiment, problem
                            ORDER BY algorithm <> baseline, if(higher_is_better, -median_of_all, median_of_all),
                                     algorithm_order) AS place,
         count(*) OVER (PARTITION BY experiment, problem) AS algorithms
  FROM samples
  WHERE objectives = 2 AND indicator_order = 0 AND problem_order < 300 AND size(tested) > 1
    AND NOT is_effort(indicator)
),
chosen AS (
  SELECT g.*, experiment_order, problem_order, algorithms, size(tested) AS finished,
         row_number() OVER (PARTITION BY experiment, problem, algorithm ORDER BY seed) AS run
  FROM grid g
  JOIN placed USING (experiment, problem, objectives, algorithm)
  WHERE nth <= 24 AND place <= 9
)
SELECT /*+ BROADCAST(c) */ c.experiment, c.problem, c.objectives, c.algorithm, c.algorithms, c.finished,
       r.front_size,
       if(r.status = 'ok' AND r.front_size > 0,
          filter(r.front.f, (f, i) -> i % ((r.front_size + 499) DIV 500) = 0), array()) AS front
FROM (SELECT * FROM chosen WHERE run <= 50) c
JOIN runs r ON r.run_id = c.run_id
ORDER BY c.experiment_order, c.problem_order, c.algorithm_order, c.seed
