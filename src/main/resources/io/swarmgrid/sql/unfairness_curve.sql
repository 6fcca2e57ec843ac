-- Median hypervolume over the baseline's, for each swept unfairness, with a 95% interval.
-- The interval is that of the median, from order statistics; the baseline is taken as known.
-- A failed run counts as a hypervolume of 0.
WITH volumes AS (
  SELECT *, transform(tested, x -> greatest(x, 0D)) AS counted, size(tested) AS finished
  FROM samples
  WHERE indicator = 'hv'
),
medians AS (
  SELECT *, 0.5 * get(counted, int((finished - 1) DIV 2)) + 0.5 * get(counted, int(finished DIV 2)) AS hv
  FROM volumes
)
SELECT a.experiment, a.problem, a.objectives, a.scheme, a.mu, a.mu_drawn, a.algorithm, a.n,
       a.hv, b.hv AS baseline_hv,
       try_divide(a.hv, b.hv) AS ratio,
       try_divide(try_element_at(a.counted, median_interval_rank(a.finished)), b.hv) AS ratio_low,
       try_divide(try_element_at(a.counted, -median_interval_rank(a.finished)), b.hv) AS ratio_high
FROM medians a
JOIN medians b USING (experiment, problem, objectives)
WHERE a.scheme IS NOT NULL AND b.algorithm = a.baseline
