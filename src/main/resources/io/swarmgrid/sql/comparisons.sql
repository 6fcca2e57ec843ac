-- Each algorithm against the baseline: rank-sum test, Holm's correction, Vargha-Delaney A12.
-- Holm's family is the algorithms compared on one problem and indicator.
WITH pairs AS (
  SELECT a.experiment, a.problem, a.objectives, a.indicator, a.algorithm, a.baseline,
         -- Two cells without a single value have nothing to compare. Never arriving is a value.
         a.n + b.n + if(is_effort(a.indicator), a.missing + b.missing, 0) > 0 AS comparable,
         rank_sum_p(a.tested, b.tested) AS p,
         if(a.higher_is_better, chance_greater(a.tested, b.tested), chance_greater(b.tested, a.tested))
           AS chance,
         size(a.tested) AS n, size(b.tested) AS baseline_n, a.continued + b.continued AS continued
  FROM samples a
  JOIN samples b USING (experiment, problem, objectives, indicator)
  WHERE b.algorithm = a.baseline AND a.algorithm <> a.baseline
),
tests AS (
  SELECT *, if(comparable, p, NULL) AS p_value, if(comparable, chance, NULL) AS a12,
         if(comparable, least_rank_sum_p(n, baseline_n), NULL) AS p_apart
  FROM pairs
),
scaled AS (
  -- The i-th least of m p-values is multiplied by m - i + 1: the number that are no less than it.
  SELECT *, p_value * count(p_value) OVER (PARTITION BY experiment, problem, objectives, indicator
                                           ORDER BY p_value NULLS LAST, algorithm
                                           ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS p_scaled,
         p_apart * count(p_apart) OVER (PARTITION BY experiment, problem, objectives, indicator
                                        ORDER BY p_apart NULLS LAST, algorithm
                                        ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS apart_scaled
  FROM tests
),
corrected AS (
  SELECT *, if(p_value IS NULL, NULL,
               least(1D, max(p_scaled) OVER (PARTITION BY experiment, problem, objectives, indicator
                                             ORDER BY p_value NULLS LAST, algorithm))) AS p_holm,
         -- What p_holm would be if every sample lay wholly apart from the baseline's.
         if(p_apart IS NULL, NULL,
            least(1D, max(apart_scaled) OVER (PARTITION BY experiment, problem, objectives, indicator
                                              ORDER BY p_apart NULLS LAST, algorithm))) AS p_attainable
  FROM scaled
)
SELECT experiment, problem, objectives, indicator, algorithm, baseline, p_value, p_holm, a12,
       -- The side of the effect decides, since medians can tie where the samples differ.
       CASE WHEN p_attainable >= 0.05 THEN NULL WHEN p_holm >= 0.05 THEN 'tie'
            WHEN a12 > 0.5 THEN 'better' WHEN a12 < 0.5 THEN 'worse' END AS verdict,
       n, baseline_n, p_attainable, continued
FROM corrected
