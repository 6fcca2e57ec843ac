-- The rank of each algorithm on each problem by the median of all its runs (for an effort, its expected evaluations).
-- 1 is best, and ties share their mean rank. Cells whose median run has no value rank last, and among
-- themselves by the share of their runs that have none.
WITH merits AS (
  SELECT experiment, indicator, problem, objectives, algorithm, size(tested) > 0 AS finished,
         if(is_effort(indicator), coalesce(expected_evaluations, double('inf')),
            if(higher_is_better, -median_of_all, median_of_all)) AS loss,
         try_divide(size(filter(tested, x -> abs(x) = double('inf'))), size(tested)) AS lacking,
         dense_rank() OVER (PARTITION BY experiment, indicator ORDER BY algorithm) AS nth
  FROM samples
),
counted AS (
  SELECT *, if(loss = double('inf'), lacking, 0) AS behind,
         max(nth) OVER (PARTITION BY experiment, indicator) AS everyone,
         count_if(finished) OVER (PARTITION BY experiment, indicator, problem, objectives) AS present
  FROM merits
)
SELECT experiment, indicator, problem, objectives, algorithm,
       rank() OVER (PARTITION BY experiment, indicator, problem, objectives ORDER BY loss, behind)
         + (count(*) OVER (PARTITION BY experiment, indicator, problem, objectives, loss, behind) - 1) / 2D
         AS rank
FROM counted
-- Only problems on which every algorithm of the experiment has finished a run are ranked.
WHERE present = everyone
