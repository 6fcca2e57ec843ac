-- Each algorithm against the baseline: rank-sum test, Holm's correction, Vargha-Delaney A12.
-- Holm's family is the algorithms compared on one problem and indicator.
WITH tests AS (
  SELECT a.experiment, a.problem, a.objectives, a.indicator, a.algorithm, a.baseline,
         rank_sum_p(a.tested, b.tested) AS p_value,
         if(a.higher_is_better, chance_greater(a.tested, b.tested), chance_greater(b.tested, a.tested))
           AS a12,
         size(a.tested) AS n, size(b.tested) AS baseline_n
  FROM samples a
  JOIN samples b USING (experiment, problem, objectives, indicator)
  WHERE b.algorithm = a.baseline AND a.algorithm <> a.baseline
),
scaled AS (
  -- The i-th least of m p-values is multiplied by m - i + 1: the number that are no less than it.
  SELECT *, p_value * count(p_value) OVER (PARTITION BY experiment, problem, objectives, indicator
                                           ORDER BY p_value NULLS LAST, algorithm
                                           ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS p_scaled
  FROM tests
),
corrected AS (
  SELECT *, if(p_value IS NULL, NULL,
               least(1D, max(p_scaled) OVER (PARTITION BY experiment, problem, objectives, indicator
                                             ORDER BY p_value NULLS LAST, algorithm))) AS p_holm
  FROM scaled
)
SELECT experiment, problem, objectives, indicator, algorithm, baseline, p_value, p_holm, a12,
       -- The side of the effect decides, since medians can tie where the samples differ.
       CASE WHEN p_holm >= 0.05 THEN 'tie' WHEN a12 > 0.5 THEN 'better' WHEN a12 < 0.5 THEN 'worse' END
         AS verdict,
       n, baseline_n
FROM corrected
