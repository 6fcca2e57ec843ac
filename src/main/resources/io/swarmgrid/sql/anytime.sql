-- The share of all pairs of a run and a target that were reached within so many evaluations.
-- A target stays reached if the value falls back. A failed run reaches none.
WITH ladders AS (
  SELECT experiment, problem, objectives, indicator, is_higher_better(indicator) AS upwards,
         collect_list(target) AS ladder
  FROM targets
  GROUP BY experiment, problem, objectives, indicator
),
histories AS (
  SELECT experiment, problem, objectives, indicator, algorithm, run_id,
         collect_list(struct(evaluations, value)) AS history
  FROM traces
  GROUP BY ALL
  UNION ALL
  SELECT experiment, problem, objectives, indicator, algorithm, run_id, array()
  FROM failures
  JOIN ladders USING (experiment, problem, objectives)
),
runs_timed AS (
  SELECT experiment, problem, objectives, indicator, algorithm, history.evaluations AS counts,
         transform(ladder, target ->
           array_min(filter(history, h -> if(upwards, h.value >= target, h.value <= target)).evaluations))
           AS arrivals,
         size(collect_set(algorithm) OVER (PARTITION BY experiment, indicator, problem, objectives)) AS present,
         dense_rank() OVER (PARTITION BY experiment, indicator ORDER BY algorithm) AS nth
  FROM histories
  JOIN ladders USING (experiment, problem, objectives, indicator)
),
-- As in the ranks, only problems count on which every traced algorithm has finished a run.
shared AS (
  SELECT * FROM (SELECT *, max(nth) OVER (PARTITION BY experiment, indicator) AS everyone FROM runs_timed)
  WHERE present = everyone
),
-- Each run has a row without a count, which says how many targets it had.
steps AS (
  SELECT experiment, indicator, algorithm, evaluations,
         sum(size(filter(arrivals, arrival -> arrival = evaluations))) AS arrived,
         sum(if(evaluations IS NULL, size(arrivals), 0)) AS asked,
         size(collect_set(if(evaluations IS NULL, struct(problem, objectives), NULL))) AS problems
  FROM shared
  LATERAL VIEW explode(concat(counts, array(bigint(NULL)))) AS evaluations
  GROUP BY experiment, indicator, algorithm, evaluations
)
SELECT *, reached / pairs AS share
FROM (SELECT experiment, indicator, algorithm, evaluations, max(problems) OVER whole AS problems,
             sum(asked) OVER whole AS pairs, sum(arrived) OVER so_far AS reached
      FROM steps
      WINDOW whole AS (PARTITION BY experiment, indicator, algorithm),
             so_far AS (PARTITION BY experiment, indicator, algorithm ORDER BY evaluations))
WHERE evaluations IS NOT NULL
