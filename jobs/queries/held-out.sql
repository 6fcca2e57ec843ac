-- The table of docs/auto-swarm.md: auto-swarm's median hypervolume over the best median of the others.
WITH medians AS (
  SELECT experiment, problem, objectives, algorithm,
         median(coalesce(value, 0)) AS median, collect_list(coalesce(value, 0)) AS volumes
  FROM results
  GROUP BY ALL
),
rivals AS (
  SELECT experiment, problem, objectives, max(median) AS median,
         max_by(volumes, median) AS volumes, max_by(algorithm, median) AS algorithm
  FROM medians
  WHERE algorithm <> 'auto-swarm'
  GROUP BY ALL
),
instances AS (
  SELECT experiment, regexp_extract(problem, '^[a-z]+', 0) AS suite, problem, rival.algorithm,
         -- Where every other algorithm scores nothing, ours is best or tied.
         if(rival.median = 0, 1, own.median / rival.median) AS ratio,
         own.median >= rival.median OR rank_sum_p(own.volumes, rival.volumes) >= 0.05 AS best_or_tied
  FROM medians own
  JOIN rivals rival USING (experiment, problem, objectives)
  WHERE own.algorithm = 'auto-swarm' AND greatest(own.median, rival.median) > 0
)
SELECT experiment, coalesce(suite, 'all') AS suite, count(*) AS instances,
       round(avg(least(ratio, 1)), 3) AS capped, round(min(ratio), 3) AS least,
       count_if(ratio < 0.9) AS under_0_9, count_if(ratio >= 1) AS best, count_if(best_or_tied) AS best_or_tied,
       min_by(problem, ratio) AS weakest_problem, min_by(algorithm, ratio) AS best_other_algorithm_there
FROM instances
GROUP BY GROUPING SETS ((experiment, suite), (experiment))
ORDER BY experiment, suite
