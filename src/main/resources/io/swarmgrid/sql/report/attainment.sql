-- The fronts behind the attainment figures, as in front_sets, but within limits: the job's first 24 problems
-- of two objectives, the baseline and the best eight others, 50 runs of each, and 500 points of a front.
WITH candidates AS (
  SELECT experiment, problem, algorithm, baseline, experiment_order, problem_order, algorithm_order,
         runs - pending AS finished, if(higher_is_better, -median_of_all, median_of_all) AS loss
  FROM samples
  WHERE objectives = 2 AND indicator_order = 0 AND problem_order < 300 AND runs - pending > 1
    AND NOT is_effort(indicator)
),
placed AS (
  SELECT *, dense_rank() OVER (ORDER BY experiment_order, problem_order) AS nth,
         row_number() OVER (PARTITION BY experiment, problem
                            ORDER BY algorithm <> baseline, loss, algorithm_order) AS place,
         count(*) OVER (PARTITION BY experiment, problem) AS algorithms
  FROM candidates
),
chosen AS (
  SELECT *
  FROM (SELECT experiment, problem, objectives, algorithm, seed, run_id,
               row_number() OVER (PARTITION BY experiment, problem, algorithm ORDER BY seed) AS run
        FROM grid WHERE objectives = 2)
  JOIN placed USING (experiment, problem, algorithm)
  WHERE run <= 50 AND nth <= 24 AND place <= 9
)
SELECT /*+ BROADCAST(c) */ c.experiment, c.problem, c.objectives, c.algorithm, c.algorithms, c.finished,
       r.front_size,
       if(r.status = 'ok' AND r.front_size > 0,
          filter(r.front.f, (f, i) -> i % ((r.front_size + 499) DIV 500) = 0), array()) AS front
FROM chosen c
JOIN runs r ON r.run_id = c.run_id
ORDER BY c.experiment_order, c.problem_order, c.algorithm_order, c.seed
