-- The rank of each algorithm on each problem by its median (for fe, its expected evaluations).
-- 1 is best, ties share their mean rank, and a cell without a value ranks last.
WITH merits AS (
  SELECT experiment, indicator, problem, objectives, algorithm,
         if(indicator = 'fe', expected_evaluations, if(higher_is_better, -median, median)) AS loss,
         count(*) OVER (PARTITION BY experiment, indicator, problem, objectives) AS algorithms,
         count(if(n + missing > 0, 1, NULL))
           OVER (PARTITION BY experiment, indicator, problem, objectives) AS finished
  FROM samples
),
complete AS (
  -- Only problems on which every algorithm of the experiment has finished a run are ranked.
  SELECT *, max(algorithms) OVER (PARTITION BY experiment, indicator) AS everyone FROM merits
)
SELECT experiment, indicator, problem, objectives, algorithm,
       rank() OVER (PARTITION BY experiment, indicator, problem, objectives ORDER BY loss NULLS LAST)
         + (count(*) OVER (PARTITION BY experiment, indicator, problem, objectives, loss) - 1) / 2D
         AS rank
FROM complete
WHERE finished = everyone
