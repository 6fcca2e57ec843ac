-- Median hypervolume over the baseline's, for each swept unfairness, with a 95% interval.
-- The interval is that of the median, from order statistics; the baseline is taken as known.
SELECT a.experiment, a.problem, a.objectives, a.scheme, a.mu, a.mu_drawn, a.algorithm, a.n,
       a.median AS hv, b.median AS baseline_hv,
       try_divide(a.median, b.median) AS ratio,
       try_divide(try_element_at(a.sample, median_interval_rank(a.n)), b.median) AS ratio_low,
       try_divide(try_element_at(a.sample, -median_interval_rank(a.n)), b.median) AS ratio_high
FROM samples a
JOIN samples b USING (experiment, problem, objectives, indicator)
WHERE a.indicator = 'hv' AND a.scheme IS NOT NULL AND b.algorithm = a.baseline
